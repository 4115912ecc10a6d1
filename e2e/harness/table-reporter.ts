import type { FullConfig, Reporter, Suite, TestCase } from '@playwright/test/reporter'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { SCENARIOS, scenarioOf } from './scenarios.ts'

/** Prints what became of each scenario on each target as a Markdown table, and saves it in `file`. */
export default class TableReporter implements Reporter {
  #file: string
  #projects: Suite[] = []

  constructor({ file }: { file: string }) {
    this.#file = file
  }

  onBegin(config: FullConfig, suite: Suite): void {
    this.#file = resolve(dirname(config.configFile ?? '.'), this.#file)
    this.#projects = suite.suites
  }

  onEnd(): void {
    const table = tabulate(this.#projects)
    mkdirSync(dirname(this.#file), { recursive: true })
    writeFileSync(this.#file, table)
    console.log(`\n${table}`)
  }
}

const passed = (test: TestCase): boolean => test.outcome() === 'expected'

function tabulate(projects: readonly Suite[]): string {
  const reasons: string[] = []

  function cell(tests: readonly TestCase[]): string {
    if (tests.length === 0) return ''
    if (tests.some((test) => !test.ok())) return 'FAILED'
    const mark = tests.flatMap((test) => test.annotations).find(({ type }) => /^(cannot|not applicable)$/.test(type))
    if (!mark)
      return tests.some(passed) && tests.every((test) => passed(test) || test.expectedStatus === 'skipped')
        ? 'pass'
        : 'not run'
    const reason = mark.description ?? ''
    if (!reasons.includes(reason)) reasons.push(reason)
    return `${mark.type === 'cannot' ? 'cannot' : 'n/a'} (${reasons.indexOf(reason) + 1})`
  }

  const rows = SCENARIOS.map((scenario) => [
    scenario,
    ...projects.map((project) => cell(project.allTests().filter((test) => scenarioOf(test.tags) === scenario))),
  ]).filter((row) => row.slice(1).some(Boolean))
  const head = ['Scenario', ...projects.map((project) => project.title)]
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]!.length)))
  const lines = [head, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (row) => `| ${row.map((text, column) => text.padEnd(widths[column]!)).join(' | ')} |`,
  )
  return [...lines, '', ...reasons.map((reason, index) => `${index + 1}. ${reason}`), ''].join('\n')
}

// How long TypeScript takes to check a module with a large schema, against the built packages.
import { join } from 'node:path'
import ts from 'typescript'
import { printTable, whole } from './table.ts'

const RUNS = 5
const FILE = join(import.meta.dirname, 'large-schema.ts')
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2024.d.ts'],
  types: [],
  skipLibCheck: true,
}

const KINDS = [
  `S.text({ default: '' })`,
  `S.integer({ min: 1 })`,
  `S.boolean()`,
  `S.list(S.oneOf(['a#', 'b#']))`,
  `S.range(S.date())`,
  `S.sorting(['a#', 'b#'])`,
  `S.record(S.list(S.text()), { name: 'f#.*' })`,
  `S.conditions({ a#: { gt: S.number(), empty: null } })`,
  `S.union([S.oneOf(['a#']), S.range(S.number())])`,
  `S.tuple([S.number(), S.number()])`,
]

function fields(from: number, count: number): string {
  const numbers = Array.from({ length: count }, (_, at) => from + at)
  return `{ ${numbers.map((n) => `k${n}: ${KINDS[n % KINDS.length]!.replaceAll('#', String(n))}`).join(', ')} }`
}

/** Five schemas, each extending the last, then a prefix, a pick and each hook. */
function sourceOf(size: number): string {
  const step = size / 5
  const extensions = [1, 2, 3, 4].map(
    (n) => `const s${n} = S.extendSchema(s${n - 1}, ${fields(n * step, step)}, { resets: { k1: S.keysOf(s0) } })`,
  )
  return `
    import * as S from '@querent/core/schema'
    import { useSearchForm, useSearchHref, useSearchParams, useSettledSearchParams } from '@querent/react'
    const s0 = S.defineSchema(${fields(0, step)})
    ${extensions.join('\n')}
    const schema = S.prefixSchema(s4, 'old.')
    const [state, update] = useSearchParams(schema)
    update({ k0: useSettledSearchParams(schema)[0].k0 })
    update([schema.toggle('k3', 'a3'), schema.cycleSort('k5', 'a5'), S.pickSchema(schema, S.keysOf(s3)).reset()])
    useSearchHref(schema)({ k1: 2 })
    useSearchForm(schema).set(state)
    const part: S.SchemaWith<{ k1: number | null }> = schema
    S.formValidator(schema)['~standard'].validate(state)
    for (const filter of S.activeFilters(schema, state)) if (filter.key === 'k4') filter.value.min?.trim()`
}

/** Milliseconds of this thread's CPU time, which other programs on the machine disturb less than the clock's. */
function now(): number {
  const { user, system } = process.threadCpuUsage()
  return (user + system) / 1000
}

/** The time that a new checker takes for the module. Reading and parsing the files is not counted. */
function timeToCheck(source: string): number {
  const host = ts.createCompilerHost(OPTIONS)
  host.readFile = (path) => (path === FILE ? source : ts.sys.readFile(path))
  const program = ts.createProgram([FILE], OPTIONS, host)
  program.getTypeChecker()
  const start = now()
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE))
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host))
  return now() - start
}

// The first run of all has a cold engine, as `tsc` does. Later ones are like an editor's.
const rows = [100, 400].map((size, at) => {
  const times = Array.from({ length: RUNS }, () => timeToCheck(sourceOf(size)))
  return [String(size), at === 0 ? whole(times[0]!) : '', whole(times.toSorted((a, b) => a - b)[RUNS >> 1]!)]
})
printTable(
  `Checking a composed schema with TypeScript ${ts.version}, ms of CPU time`,
  ['Fields', 'First run', 'Median'],
  rows,
)

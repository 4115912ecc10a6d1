// Builds the targets that TARGETS names, or all, and serves them until it is stopped: `node serve.ts`.
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import pMap from 'p-map'
import { CHOSEN, findTargets, type FoundTarget } from './discover.ts'
import { addressOf, HOST } from './target.ts'

function run(command: string, { name, port, directory }: FoundTarget): ChildProcess {
  const settings = {
    TARGET: name,
    HOST,
    PORT: String(port),
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
  }
  const env = { ...process.env, ...settings }
  return spawn(command, { shell: true, cwd: directory, env, stdio: ['ignore', 'ignore', 'inherit'] })
}

const answers = (target: FoundTarget): Promise<boolean> =>
  fetch(addressOf(target, '/list')).then(
    (response) => response.ok,
    () => false,
  )

async function build(target: FoundTarget): Promise<void> {
  const [code] = await once(run(target.build, target), 'exit')
  if (code !== 0) throw new Error(`${target.name}: expected its build to pass, got exit code ${code}`)
}

async function start(target: FoundTarget): Promise<void> {
  if (await answers(target)) throw new Error(`${target.name}: expected port ${target.port} to be free`)
  const server = run(target.start, target)
  while (!(await answers(target))) {
    if (server.exitCode !== null) throw new Error(`${target.name}: expected a server, got exit code ${server.exitCode}`)
    await setTimeout(100)
  }
}

const targets = await findTargets(CHOSEN)
const concurrency = availableParallelism()

// An app's builds write to the same directory, so they take turns.
const apps = Map.groupBy(targets, ({ directory }) => directory).values()
await pMap(apps, (twins) => pMap(twins, build, { concurrency: 1 }), { concurrency })
await pMap(targets, start, { concurrency })
console.log(`Serving ${targets.map(({ name }) => name).join(', ')}`)

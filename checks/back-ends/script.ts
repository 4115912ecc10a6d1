import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

/** A program in `servers/`. It answers each line `[action, argument]` with a line `{ result }` or `{ error }`. */
export interface Script {
  ask(action: string, argument?: unknown): Promise<unknown>
  stop(): void
}

export async function startScript(interpreter: string, file: string): Promise<Script> {
  const child = spawn(interpreter, [join(import.meta.dirname, 'servers', file)], { stdio: ['pipe', 'pipe', 'inherit'] })
  await once(child, 'spawn')
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()

  async function ask(action: string, argument: unknown = null): Promise<unknown> {
    child.stdin.write(`${JSON.stringify([action, argument])}\n`)
    const line = await lines.next()
    if (line.done) throw new Error(`${file} ended without an answer to ${action}`)
    const { result, error } = JSON.parse(line.value) as { result?: unknown; error?: string }
    if (error !== undefined) throw new Error(error)
    return result
  }

  console.log(await ask('versions'))
  return { ask, stop: () => void child.stdin.end() }
}

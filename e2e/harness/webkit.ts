import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { eventually } from './app.ts'
import { findProgram } from './browsers.ts'
import { HOST } from './target.ts'

/** A WebKitGTK window. Playwright cannot drive that browser, so this speaks the few WebDriver commands that we need. */
export interface WebKit {
  goto(url: string): Promise<void>
  evaluate<T>(script: () => T): Promise<Awaited<T>>
  back(): Promise<void>
  /** Sends the events of a real mouse or keyboard, such as `{ type: 'pointerDown', button: 0 }`. */
  act(device: 'pointer' | 'key', ...actions: object[]): Promise<void>
}

/** Runs `use` with a new browser, and leaves no process behind. */
export async function withWebKit(use: (browser: WebKit) => Promise<void>): Promise<void> {
  const driver = findProgram('WEBKIT_DRIVER_PATH', 'WebKitWebDriver')
  if (!driver) throw new Error('WebKitWebDriver: expected it on PATH or in WEBKIT_DRIVER_PATH, found neither')
  const port = await freePort()

  async function send<T>(path: string, body?: object): Promise<T> {
    const response = await fetch(
      `http://${HOST}:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    )
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`)
    return value
  }

  // In a process group of its own, so that one signal ends the X server, the driver and the browser.
  const group = spawn('xvfb-run', ['--auto-servernum', driver, `--host=${HOST}`, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  })
  await once(group, 'spawn')
  try {
    await eventually(() => send('/status').catch(String)).toMatchObject({ ready: true })
    const capabilities = { alwaysMatch: { timeouts: { script: 90_000 } } }
    const { sessionId } = await send<{ sessionId: string }>('/session', { capabilities })
    await use({
      goto: (url) => send(`/session/${sessionId}/url`, { url }),
      evaluate: (script) => send(`/session/${sessionId}/execute/sync`, { script: `return (${script})()`, args: [] }),
      back: () => send(`/session/${sessionId}/back`, {}),
      act: (type, ...actions) => send(`/session/${sessionId}/actions`, { actions: [{ type, id: type, actions }] }),
    })
  } finally {
    if (group.exitCode === null) process.kill(-group.pid!)
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST)
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

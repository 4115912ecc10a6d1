import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import { shop } from '../examples/fetching/shop.ts'
import { API } from '../origins.ts'

export interface Api {
  /** The state that each request so far was read as. */
  readonly states: readonly unknown[]
  /** Makes the response. At first that is one product, whose name is the state as JSON. */
  answer: (request: Request, state: unknown) => Response
  /** Holds every response until the returned function is called. */
  readonly hold: () => () => void
  readonly close: () => Promise<void>
}

export async function startApi(): Promise<Api> {
  const states: unknown[] = []
  let gate = Promise.resolve()

  async function respond(incoming: IncomingMessage): Promise<Response> {
    const request = new Request(API + incoming.url)
    const state = incoming.url === '/already-read' ? await json(incoming) : shop.read(request)
    states.push(state)
    await gate
    return api.answer(request, state)
  }

  const server = createServer(async (incoming, outgoing) => {
    const response = await respond(incoming)
    outgoing.writeHead(response.status, { 'content-type': 'application/json', connection: 'close' })
    outgoing.end(await response.text())
  })

  const api: Api = {
    states,
    answer: (_, state) => Response.json([{ name: JSON.stringify(state) }]),
    hold() {
      const { promise, resolve } = Promise.withResolvers<void>()
      gate = promise
      return resolve
    },
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }

  const { hostname, port } = new URL(API)
  await once(server.listen(Number(port), hostname), 'listening')
  return api
}

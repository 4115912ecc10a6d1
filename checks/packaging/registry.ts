import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { runServer } from 'verdaccio'

export interface Registry {
  readonly url: string
  /** The published versions of a package, as its manifests. */
  versionsOf(name: string): Promise<object[]>
  close(): void
}

/** Starts Verdaccio on loopback, with its files in `folder`. It has no uplink, so it passes nothing on. */
export async function startRegistry(folder: string): Promise<Registry> {
  const server: Server = await runServer({
    self_path: folder,
    storage: folder,
    uplinks: {},
    packages: { '@querent/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  } as never)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  return {
    url,
    async versionsOf(name) {
      const { versions = {} } = (await (await fetch(url + name)).json()) as { versions?: Record<string, object> }
      return Object.values(versions)
    },
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

/**
 * The whole environment of a process that may publish. It inherits no setting and no credential, since `home` is an
 * empty folder. It names only this registry, which is also its proxy for every other host, and forwards nothing.
 */
export function confinedTo({ url }: Registry, home: string): NodeJS.ProcessEnv {
  const settings = { registry: url, proxy: url, https_proxy: url, noproxy: '127.0.0.1' }
  const prefixed = (prefix: string) => Object.entries(settings).map(([name, value]) => [prefix + name, value])
  return {
    ...Object.fromEntries([...prefixed('npm_config_'), ...prefixed('pnpm_config_')]),
    HTTP_PROXY: url,
    HTTPS_PROXY: url,
    NO_PROXY: '127.0.0.1',
    HOME: home,
    PATH: process.env['PATH'],
  }
}

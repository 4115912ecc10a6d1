import { afterEach, beforeEach, vi } from 'vitest'
import { defineSchema, integer, list, oneOf, record, text } from '../../schema/index.ts'
import { setUp } from '../../store/testing/set-up.ts'
import { remember } from '../index.ts'

export const shop = defineSchema(
  {
    q: text({ aliases: ['search'] }),
    status: oneOf(['open', 'closed']),
    tag: list(text()),
    f: record(text(), { name: 'f[*]' }),
    page: integer({ default: 1 }),
  },
  { resets: { page: ['q'] } },
)
export const ITEM = 'querent:/list'
export const onList = (options) => remember(shop, { path: '/list', ...options })

export function useFreshBrowser() {
  beforeEach(() => {
    vi.useFakeTimers()
    localStorage.clear()
    sessionStorage.clear()
  })
  afterEach(() => {
    vi.useRealTimers()
    vi.unstubAllGlobals()
    vi.restoreAllMocks()
  })
}

/** Makes the browser say how it loaded this document: by `navigate`, `reload` or `back_forward`. */
export function loadDocumentBy(type, name = location.href) {
  const loads = [{ type, name }]
  vi.stubGlobal('performance', {
    now: () => Date.now(),
    getEntriesByType: (asked) => (asked === 'navigation' ? loads : []),
  })
}

/** Also gives each settled query that a listener could have fetched with. */
export function open(url, extensions, behaviours, options) {
  const app = setUp(url, behaviours, { extensions, ...options })
  const fetched = []
  function fetch() {
    const { path, params, settled = params } = app.store.getSnapshot()
    if (fetched.at(-1) !== `${path}?${settled}`) fetched.push(`${path}?${settled}`)
  }
  fetch()
  app.store.watch(fetch)
  async function go(method, ...given) {
    app.history[method](...given)
    await vi.runAllTimersAsync()
    return app.history.url
  }
  return { ...app, fetched, go }
}

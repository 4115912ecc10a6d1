import type { BrowserContext, Page } from '@playwright/test'

/** Browsers keep 50 entries. Past that, `history.length` would stop telling a push. */
const MOST_ENTRIES = 35

const EVENTS = [
  'console',
  'pageerror',
  'request',
  'response',
  'requestfinished',
  'requestfailed',
  'framenavigated',
  'download',
]

/** The tab that a worker's tests share, each with a new document. That takes a third of the time of a new tab. */
export class Tab {
  readonly context: BrowserContext
  #page: Page | undefined

  constructor(context: BrowserContext) {
    this.context = context
  }

  async borrow(): Promise<Page> {
    if (this.#page) return this.#page
    const page = await this.context.newPage()
    const addInitScript = page.addInitScript.bind(page)
    // Such a script would run in the next test too.
    page.addInitScript = (...args) => {
      this.#page = undefined
      return addInitScript(...args)
    }
    return (this.#page = page)
  }

  /** Takes away what a test left. */
  async clean(): Promise<void> {
    const page = this.#page
    if (page && page.url() !== 'about:blank') {
      for (const event of EVENTS) page.removeAllListeners(event)
      await page.unrouteAll({ behavior: 'ignoreErrors' })
      const entries = await page.evaluate(() => {
        // After the routers' listeners, which save scroll positions there.
        addEventListener('pagehide', () => sessionStorage.clear())
        return history.length
      })
      if (entries > MOST_ENTRIES) this.#page = undefined
      else await page.goto('about:blank')
    }
    for (const other of this.context.pages()) if (other !== this.#page) await other.close()
  }
}

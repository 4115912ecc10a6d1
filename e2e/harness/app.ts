import { expect, type Locator, type Page, type Request } from '@playwright/test'
import type { WriteOptions } from '@querent/core/store'
import { addressOf, type Target } from './target.ts'

/** Polls often: most conditions hold within a frame or two. */
export function eventually<T>(read: () => T | Promise<T>): ReturnType<typeof expect.poll<T>> {
  return expect.poll(read, { intervals: [10, 20, 50, 100] })
}

/** A target's app in a browser tab. It hides where the target keeps its route. */
export class App {
  readonly page: Page
  readonly target: Target
  /** How many documents the test has asked for. Any more were loaded by mistake. */
  documentsOpened = 0
  /** How many have been requested, by anyone. */
  documentsLoaded = 0
  readonly #fetching = new Set<Request>()

  constructor(page: Page, target: Target) {
    this.page = page
    this.target = target
    page.on('request', (request) => {
      if (request.isNavigationRequest()) {
        this.documentsLoaded++
        // A document that is left reports no end of its requests.
        this.#fetching.clear()
      }
      if (/fetch|script/.test(request.resourceType())) this.#fetching.add(request)
    })
    page.on('requestfinished', (request) => this.#fetching.delete(request))
    page.on('requestfailed', (request) => this.#fetching.delete(request))
  }

  /** Whether the page is waiting for data or for a script. */
  get isFetching(): boolean {
    return this.#fetching.size > 0
  }

  /** Loads the document at a route, and waits until its page is interactive. */
  async open(route: string): Promise<void> {
    await this.#load(() => this.page.goto(addressOf(this.target, route)))
  }

  async reload(): Promise<void> {
    if (this.target.mode === 'memory') await this.open(await this.route())
    else await this.#load(() => this.page.reload())
  }

  /** Runs a control in a tab of its own, whose errors fail no test. */
  async inNewTab<T>(run: (tab: App) => Promise<T>): Promise<T> {
    const page = await this.page.context().newPage()
    try {
      return await run(new App(page, this.target))
    } finally {
      await page.close()
    }
  }

  async #load(navigate: () => Promise<unknown>): Promise<void> {
    this.documentsOpened++
    await navigate()
    await eventually(() => this.page.evaluate(() => 'probe' in window && probe.isReady())).toBe(true)
  }

  /** The path without the base, the query and the fragment. If the base is lost, it is the whole URL. */
  async route(): Promise<string> {
    if (this.target.mode === 'memory') return this.page.evaluate(() => probe.router!.url!)
    return (await this.page.evaluate(() => location.href)).replace(addressOf(this.target, ''), '')
  }

  /** The route's pairs, as the platform reads them. */
  async pairs(): Promise<[string, string][]> {
    return [...new URL(await this.route(), 'app://route').searchParams]
  }

  async go(delta: number): Promise<void> {
    if (this.target.mode === 'memory') await this.page.evaluate((delta) => void probe.router!.go!(delta), delta)
    else await this.page.evaluate((delta) => history.go(delta), delta)
  }

  async follow(link: string): Promise<void> {
    await this.page.getByRole('link', { name: link }).click()
  }

  /** Asks the router to go to a route, and does not wait. */
  async startNavigating(route: string, { replace = false } = {}): Promise<void> {
    await this.page.evaluate(([route, replace]) => void probe.navigate(route, replace), [route, replace] as const)
  }

  /** Types into the debounced input. The write waits until another one takes it along. */
  async typeUnwritten(text: string): Promise<void> {
    // A router may keep a hidden page, with an input of its own.
    const box = this.page.getByLabel('Debounced').filter({ visible: true })
    await box.evaluate((input: HTMLInputElement, text) => {
      probe.debounce = 600_000
      input.focus()
      input.select()
      // One update, in every browser. In Firefox, React does not notice Playwright's `fill`.
      document.execCommand('insertText', false, text)
    }, text)
  }

  /** Sets parameters through the page's hook, and gives the status once the write is over. */
  set(values: Record<string, string | number | null>, options: WriteOptions = {}): Promise<string> {
    return this.page.evaluate(([values, options]) => probe.set(values, options), [values, options] as const)
  }

  /** The same without waiting. The status comes in `statuses`. */
  async startSetting(values: Record<string, string | number | null>, options: WriteOptions = {}): Promise<void> {
    await this.page.evaluate(([values, options]) => void probe.set(values, options), [values, options] as const)
  }

  statuses(): Promise<string[]> {
    return this.page.evaluate(() => probe.statuses)
  }

  /** One of the values that the visible page shows. */
  output(name: 'name' | 'query' | 'q' | 'page' | 'loaded' | 'lazy' | 'settled'): Locator {
    return this.page.getByTestId(name).filter({ visible: true })
  }

  async expectOutput(name: Parameters<App['output']>[0], text: string): Promise<void> {
    await eventually(() => this.output(name).allTextContents()).toEqual([text])
  }

  /** Waits for the route, and for the page to show its query. */
  async expectAt(route: string): Promise<void> {
    await eventually(() => this.route()).toBe(route)
    await this.expectOutput('query', new URL(route, 'app://route').searchParams.toString())
  }

  /** What a component has shown since `forgetRenders`, without repeats in a row. */
  async shownBy(component: string): Promise<string[]> {
    const renders = await this.page.evaluate(() => probe.renders)
    const texts = renders.filter((render) => render.component === component).map((render) => render.text)
    return texts.filter((text, index) => text !== texts[index - 1])
  }

  /** Waits for the router's own requests first: React Router renders again when its list of routes arrives. */
  async forgetRenders(): Promise<void> {
    await eventually(() => this.isFetching).toBe(false)
    await this.idle()
    await this.page.evaluate(() => void (probe.renders = []))
  }

  /** Lets queued renders, effects and scrolling happen, before a test says that something did not. */
  async idle(): Promise<void> {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    })
  }

  async closeGate(): Promise<void> {
    await this.page.evaluate(() => probe.gate.close())
  }

  async openGate(): Promise<void> {
    await this.page.evaluate(() => probe.gate.open())
  }

  /** Waits until a loader or guard is waiting at the closed gate. */
  async untilHeld(): Promise<void> {
    if (!this.target.instantLinks) await eventually(() => this.page.evaluate(() => probe.gate.held)).toBeGreaterThan(0)
  }
}

import type { WriteOptions } from '@querent/core/store'
import { detourOf } from '../../shared/detours.ts'
import type { App } from '../app.ts'
import { addressOf } from '../target.ts'
import type { Fault } from './faults.ts'
import { normalize, urlOf, type Deed } from './outcomes.ts'
import { expectToSurvive } from './survival.ts'

interface Link {
  readonly text: string
  readonly href: string
}

const destinationOf = (route: string): string => detourOf(urlOf(route).searchParams.get('detour')) ?? route

/**
 * What a walk can do. Each method notes its deed, for `outcomes`. It looks and acts in one task of the page, so that the
 * note is true, and does nothing if its control is not on screen.
 */
export class User {
  /** What has been done since the last rest. */
  deeds: Deed[] = []
  /** The values of `page` that no loader has been told of. */
  readonly shallowPages = new Set<number>()
  readonly #app: App
  /** Above those that links and redirects name. */
  #lastPage = 10

  constructor(app: App) {
    this.#app = app
  }

  /** Writes a page number that the walk has not had before. */
  async turnPage(options: WriteOptions): Promise<void> {
    const page = ++this.#lastPage
    if (options.shallow !== false) this.shallowPages.add(page)
    const done = await this.#app.page.evaluate(
      ([page, options]) => probe.page!.element.checkVisibility() && !!probe.set({ page }, options),
      [page, options] as const,
    )
    if (done) this.deeds.push({ type: 'write', name: 'page', values: [String(page)] })
  }

  async toggle(name: string, value: string, options: WriteOptions): Promise<void> {
    const values = await this.#app.page.evaluate(
      ([name, value, options]) => {
        const { element } = probe.page!
        if (!element.checkVisibility()) return undefined
        const shown = new URLSearchParams(element.querySelector('[data-testid=query]')!.textContent).getAll(name)
        const values = shown.includes(value) ? shown.filter((other) => other !== value) : [...shown, value]
        void probe.set({ [name]: values }, options)
        return values
      },
      [name, value, options] as const,
    )
    if (values) this.deeds.push({ type: 'write', name, values, toggles: true })
  }

  async write(name: string, values: string[]): Promise<void> {
    const done = await this.#app.page.evaluate(
      ([name, values]) => probe.page!.element.checkVisibility() && !!probe.set({ [name]: values }),
      [name, values] as const,
    )
    if (done) this.deeds.push({ type: 'write', name, values, mayRepeat: true })
  }

  /** Opens or closes, and waits for the result. */
  async toggleDialog(): Promise<void> {
    const values = urlOf(await this.#app.route()).searchParams.has('item') ? [] : ['7']
    await this.#app.page.evaluate((item) => probe.set({ item }, { history: 'push', back: true }), values)
    this.deeds.push({ type: 'write', name: 'item', values })
  }

  /** Adds a letter to one of the inputs of `q`. */
  async type(label: string): Promise<void> {
    const values = await this.#app.page.evaluate((label) => {
      const input = probe.page!.element.querySelector<HTMLInputElement>(`[aria-label=${label}]`)!
      if (!input.checkVisibility()) return undefined
      const text = `${input.value}a`
      probe.debounce = 250
      input.focus()
      input.select()
      document.execCommand('insertText', false, text)
      return [text]
    }, label)
    if (values) this.deeds.push({ type: 'write', name: 'q', values })
  }

  async follow(text: string): Promise<void> {
    const href = await this.#app.page.evaluate(
      (text) => [...document.links].find((link) => link.textContent.trim() === text && link.checkVisibility())?.href,
      text,
    )
    if (href) await this.#go(this.#routeOf(href), { link: { text, href } })
  }

  navigate(route: string, { replace = false } = {}): Promise<void> {
    return this.#go(route, { replace })
  }

  /** `to` is where the button's action redirects. */
  async post(button: string, to?: string): Promise<void> {
    const sent = await this.#app.page.evaluate((text) => {
      const buttons = [...document.querySelectorAll('button')]
      const button = buttons.find((button) => button.textContent === text && button.checkVisibility())
      if (!button) return undefined
      const sent = { from: location.href, action: button.closest('[data-navigates]')?.getAttribute('action') }
      button.click()
      return sent
    }, button)
    if (!sent) return
    // React Router's form leads to the query that React last rendered, which may be behind the address.
    const shown = sent.action && `/walk${urlOf(sent.action).search}`
    const isBehind = shown && normalize(shown) !== normalize(this.#routeOf(sent.from))
    this.deeds.push({ type: 'post', to: to ?? (isBehind ? shown : undefined), byFetcher: button.startsWith('Fetch') })
  }

  /** Back or Forward, if that stays in the document. */
  async traverse(delta: number): Promise<void> {
    const to = await this.#app.page.evaluate(async (delta) => {
      const entry = navigation.entries()[navigation.currentEntry!.index + delta]
      if (!entry?.sameDocument) return undefined
      const { url } = entry
      // A push that comes first takes the entries ahead away.
      return navigation.traverseTo(entry.key).finished!.then(
        () => url,
        () => (navigation.currentEntry!.key === entry.key ? url : undefined),
      )
    }, delta)
    // After Back and then Forward, the router may not have moved at all.
    if (to) this.#visit(this.#routeOf(to), this.#hasTraversed, true)
  }

  reload(): Promise<void> {
    return this.#app.reload()
  }

  /** Turns the page while the server fails, and then again. With no page left to do that from, it opens the next anew. */
  async meetFault(fault: Fault): Promise<void> {
    const app = this.#app
    const { pathname, searchParams } = urlOf(await app.route())
    if (pathname !== '/walk') return
    await expectToSurvive(app, fault, [++this.#lastPage, ++this.#lastPage, ++this.#lastPage])
    app.documentsOpened = app.documentsLoaded
    this.deeds.push({ type: 'write', name: 'page', values: [String(this.#lastPage)] })
    searchParams.set('page', String(this.#lastPage))
    if ((await app.output('name').count()) === 0) await app.open(`/walk?${searchParams}`)
  }

  /** By the link, if it still leads there, or without one by the router's own function. */
  async #go(route: string, { link, replace = false }: { link?: Link; replace?: boolean }): Promise<void> {
    // After Back, Vue Router takes a link to the route that it still shows for nothing, and leaves the address wrong.
    const avoided = this.#hasTraversed ? urlOf(destinationOf(route)).search.slice(1) : undefined
    const from = await this.#app.page.evaluate(
      ({ route, link, replace, avoided }) => {
        const from = location.href
        if (probe.page!.element.querySelector<HTMLElement>('[data-settled]')!.dataset['settled'] === avoided)
          return undefined
        if (!link) {
          void probe.navigate(route, replace)
          return from
        }
        const shown = [...document.links].filter((anchor) => anchor.checkVisibility())
        const anchor = shown.find(({ textContent, href }) => textContent.trim() === link.text && href === link.href)
        anchor?.click()
        return anchor && from
      },
      { route, link, replace, avoided },
    )
    if (!from) return
    // Routers take a link to where they are, or are about to be, for a replace or for nothing.
    const places = [this.#routeOf(from), ...this.deeds.flatMap((deed) => (deed.type === 'visit' ? deed.to : []))]
    this.#visit(route, replace || places.map(normalize).includes(normalize(destinationOf(route))))
  }

  #visit(route: string, mayReplace: boolean, traverses = false): void {
    const to = destinationOf(route)
    const redirects = to !== route
    const mayLinger = redirects && !!this.#app.target.looseRedirects
    this.deeds.push({ type: 'visit', to, mayReplace, mayLinger, traverses, redirects })
  }

  get #hasTraversed(): boolean {
    return this.deeds.some((deed) => deed.type === 'visit' && deed.traverses)
  }

  #routeOf(address: string): string {
    return address.replace(addressOf(this.#app.target, ''), '')
  }
}

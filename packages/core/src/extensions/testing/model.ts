// What docs/across-pages.md says of the app in browser.ts, in terms of states and with no store. Every write is at once.
import { fromUrl, parse } from '../../params/index.ts'
import { hasDates, REMEMBERED_ON, SCHEMAS } from './browser.ts'

const NAMES = {
  orders: /^(q|search|f\..*|project|page)$/,
  archive: /^old\./,
  dates: /^(period|span|from|to)$/,
}
const TABLES = ['orders', 'archive']

const pairsIn = (query, pattern) => [...query].filter(([name]) => pattern.test(name))
const toQuery = (pairs) => parse(new URLSearchParams(pairs).toString())
const pathOf = (url) => url.split('?')[0]
const textOf = (table, query) => SCHEMAS[table].canonical(query).toString()

/** Whether a link's pair only repeats the kept `project`. */
const isRepeated =
  (link, left) =>
  ([name]) =>
    name === 'project' && `${left?.getAll(name)}` === `${link.getAll(name)}`

export function createModel(sticky) {
  const memory = { orders: '', archive: '' }
  const tabs = []
  const here = () => tabs[0].entries[tabs[0].index]

  function save(before, after) {
    if (here().path !== REMEMBERED_ON) return
    for (const table of TABLES) if (textOf(table, before) !== textOf(table, after)) memory[table] = textOf(table, after)
  }

  function kept(link, path, left) {
    const names = pairsIn(left, /^(project|utm_.*)$/).filter(([name]) => !link.has(name))
    const carriesDates = hasDates(path) && pairsIn(link, NAMES.dates).length === 0
    return [...names, ...(carriesDates ? pairsIn(left, NAMES.dates) : [])]
  }

  /** `left` is the query of another page. */
  function remembered(tables, link, path, left) {
    const isDecided = ([name]) => name === 'project' && !!left && (left.has(name) || tabs[0].hasRemovedProject)
    return tables
      .filter((table) => path === REMEMBERED_ON && pairsIn(link, NAMES[table]).every(isRepeated(link, left)))
      .flatMap((table) => [...parse(memory[table])].filter((pair) => !isDecided(pair)))
  }

  function push(entry) {
    tabs[0].entries.splice(++tabs[0].index, Infinity, entry)
  }

  /** Runs `move`, which takes the user to another path. */
  function changePage(move) {
    const tab = tabs[0]
    tab.hasRemovedProject = (tab.hasRemovedProject || tab.startedWithProject) && !here().query.has('project')
    move()
    tab.startedWithProject = here().query.has('project')
  }

  const model = {
    memory,
    here,
    openTab(url) {
      const [link, path] = [fromUrl(url), pathOf(url)]
      const query = toQuery([...link, ...remembered(TABLES, link, path)])
      tabs.unshift({ entries: [{ path, query }], index: 0, startedWithProject: query.has('project') })
    },
    switchTab: () => void tabs.push(tabs.shift()),
    reload: () => Object.assign(tabs[0], { hasRemovedProject: false, startedWithProject: here().query.has('project') }),
    update(update, { history }) {
      const { path, query: before } = here()
      const query = update(before)
      if (`${query}` === `${before}`) return
      save(before, query)
      if (history === 'push') push({ path, query })
      else tabs[0].entries[tabs[0].index] = { path, query }
    },
    /** The update is never written: its entry stays as it was. But what it changed goes along, and is remembered. */
    updateAndLeave(update, url) {
      const entry = here()
      const live = update(entry.query)
      if (pathOf(url) === entry.path) return model.link(url, live)
      save(entry.query, live)
      const { entries, index } = tabs[0]
      entries[index] = { ...entry, query: live }
      model.link(url)
      entries[index] = entry
    },
    link(url, live = here().query) {
      const [link, path, left] = [fromUrl(url), pathOf(url), here()]
      if (path !== left.path) {
        const arrive = () => [...link, ...kept(link, path, live), ...remembered(TABLES, link, path, live)]
        return changePage(() => push({ path, query: toQuery(arrive()) }))
      }
      const isRestored = sticky && path === REMEMBERED_ON && pairsIn(link, NAMES.orders).every(isRepeated(link, live))
      const isUnsaved = textOf('orders', live) !== textOf('orders', left.query)
      const restored = isRestored ? parse(isUnsaved ? textOf('orders', live) : memory.orders) : []
      const query = toQuery([...link, ...[...restored].filter(([name]) => !link.has(name))])
      save(left.query, query)
      push({ path, query })
    },
    traverse(way) {
      const tab = tabs[0]
      const index = tab.index + (way === 'back' ? -1 : 1)
      const entry = tab.entries[index]
      if (!entry) return
      if (entry.path !== here().path) return changePage(() => (tab.index = index))
      save(here().query, entry.query)
      tab.index = index
    },
  }
  return model
}

// What a user does on a list page, and a model of the history's entries and the storage that it should leave.
import { defineSchema, integer, text } from '../../schema/index.ts'

export const shop = defineSchema(
  { q: text({ default: '' }), price: integer(), brand: text(), sort: text(), colour: text(), item: integer() },
  {
    writes: {
      q: { debounce: 300, shallow: false },
      price: { debounce: 300, history: 'push' },
      brand: { history: 'push' },
      item: { history: 'push', back: true },
    },
  },
)

export const REMEMBERED = ['q', 'brand'] as const

/** Each gives a patch from the names and values that the page has. */
export const ACTIONS = {
  type: ({ q = '' }) => ({ q: `${q}a` }),
  'clear the search': () => ({ q: null }),
  'drag the price': ({ price = 0 }) => ({ price: price + 1 }),
  'tick a brand': ({ brand }) => ({ brand: brand ? null : 'hoka' }),
  'reset the filters': () => ({ q: null, brand: null }),
  sort: ({ sort }) => ({ sort: sort ? null : 'price' }),
  'open an item': ({ item }) => ({ item: item === 1 ? 2 : 1 }),
  close: () => ({ item: null }),
  'close with a colour': () => ({ item: null, colour: 'red' }),
}

/** The user's own navigations. They cancel what is waiting, so the user pauses before them. */
export const NAVIGATIONS = ['Back', 'Forward', 'leave, and return by the menu']

export const printed = (names) => new URLSearchParams(Object.entries(names).sort()).toString()

const only = (names, kept) => Object.fromEntries(Object.entries(names).filter(([name]) => kept.includes(name)))

/** What a user who pauses after every step leaves behind, with `keep('lang')` and `remember`. */
export function createModel(start) {
  const model = { entries: [{ path: '/list', names: start }], index: 0, saved: {} }
  const here = () => model.entries[model.index]
  const push = (entry) => model.entries.splice(++model.index, Infinity, entry)

  /** Returns the keys that changed. */
  function update(patch) {
    const before = here().names
    const names = Object.fromEntries(Object.entries({ ...before, ...patch }).filter(([, value]) => value !== null))
    const changed = Object.keys(patch).filter((key) => names[key] !== before[key])
    const isDialog = changed.includes('item')
    const pushes = isDialog ? !!names.item : changed.includes('brand') || changed.includes('price')
    if (isDialog && here().isOurs && printed(model.entries[model.index - 1].names) === printed(names)) model.index--
    else if (pushes) push({ path: '/list', names, isOurs: true })
    else here().names = names
    return changed
  }

  function navigate(step) {
    if (step === 'Back') model.index--
    else if (step === 'Forward') model.index++
    else {
      const kept = only(here().names, ['lang'])
      push({ path: '/help', names: kept })
      push({ path: '/list', names: { ...kept, ...model.saved } })
    }
  }

  return {
    names: () => here().names,
    isPossible: (step) =>
      !['Back', 'Forward'].includes(step) || model.entries[model.index + (step === 'Back' ? -1 : 1)]?.path === '/list',
    take(step) {
      const before = only(here().names, REMEMBERED)
      const changed = step in ACTIONS ? update(ACTIONS[step](here().names)) : void navigate(step)
      const after = only(here().names, REMEMBERED)
      if (!step.startsWith('leave') && printed(after) !== printed(before)) model.saved = after
      return changed ?? []
    },
    outcome: () => ({
      entries: model.entries.map(({ path, names }) => `${path}?${printed(names)}`),
      index: model.index,
      saved: printed(model.saved),
    }),
  }
}

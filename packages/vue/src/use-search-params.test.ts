import { parse, set, toggle } from '@querent/core'
import { boolean, defineSchema, integer, list, oneOf, text } from '@querent/core/schema'
import { describe, expect, it, vi } from 'vitest'
import { createApp, effectScope, isReadonly, nextTick, reactive, readonly, ref, toRefs, watch } from 'vue'
import { searchParamsPlugin, useSearchParam, useSearchParams } from './index.ts'
import { setUp } from './testing/set-up.ts'

const shop = defineSchema({
  q: text({ default: '' }),
  brand: list(text()),
  view: oneOf(['grid', 'list'], { default: 'grid' }),
  stock: boolean({ default: false }),
  max: integer(),
})

it('keeps a value working inside ref, reactive and readonly', () => {
  const params = parse('t=a')
  for (const held of [ref(params).value, reactive({ params }).params, readonly({ params }).params]) {
    expect(held).toBe(params)
    expect(held.pipe(toggle('t', 'b')).getAll('t')).toEqual(['a', 'b'])
  }
})

it('refuses to install the plugin without a store', () => {
  expect(() => createApp({}).use(searchParamsPlugin)).toThrow('expected the option { store }')
})

describe('without a schema', () => {
  it('shows an update at once in a read-only ref, and follows Back', async () => {
    const { history, use } = setUp('/p?t=a')
    const { params, update, pending, ready } = use(() => useSearchParams({ history: 'push' })).result
    const written = update(toggle('t', 'b'))
    expect([params.value.getAll('t'), pending.value, history.url]).toEqual([['a', 'b'], true, '/p?t=a'])
    expect(await written).toEqual({ status: 'written' })
    history.back()
    expect([params.value.getAll('t'), pending.value, ready.value, isReadonly(params)]).toEqual([
      ['a'],
      false,
      true,
      true,
    ])
  })

  it('follows the address bar with no plugin and no component, until its scope stops', async () => {
    window.history.replaceState(null, '', '/p?a=1')
    const scope = effectScope()
    const { params } = scope.run(() => useSearchParams())
    const { update } = useSearchParams()
    await update(set('b', 2))
    scope.stop()
    await update(set('c', 3))
    expect([params.value.toString(), location.search]).toEqual(['a=1&b=2', '?a=1&b=2&c=3'])
  })
})

describe('with a schema', () => {
  it('binds text, number, select, checkbox and checkbox-group inputs both ways', async () => {
    const { history, store, show } = setUp('/p')
    const form = show({
      setup: () => useSearchParams(shop),
      template: `
        <input id="q" v-model="state.q" />
        <input id="max" type="number" v-model="state.max" />
        <select v-model="state.view"><option>grid</option><option>list</option></select>
        <input id="stock" type="checkbox" v-model="state.stock" />
        <input v-for="brand in ['a', 'b']" :id="brand" type="checkbox" :value="brand" v-model="state.brand" />`,
    })
    const inputs = { '#q': '007', '#max': '50', select: 'list', '#stock': true, '#b': true, '#a': true }
    for (const [selector, value] of Object.entries(inputs)) await form.get(selector).setValue(value)
    await store.flush()
    expect(history.url).toBe('/p?q=007&max=50&view=list&stock=true&brand=b&brand=a')

    for (const [selector, value] of Object.entries({ '#max': '', '#b': false }))
      await form.get(selector).setValue(value)
    await store.flush()
    expect(history.url).toBe('/p?q=007&view=list&stock=true&brand=a')

    history.push('?q=x&max=7&brand=b')
    await nextTick()
    const shown = form
      .findAll('input, select')
      .map(({ element }) => (element.type === 'checkbox' ? element.checked : element.value))
    expect(shown).toEqual(['x', '7', 'grid', false, false, true])
  })

  it('renders only the components that read the changed field', async () => {
    const { use } = setUp('/p')
    const reads = [({ state }) => state.q, ({ state }) => state.brand, ({ issues }) => issues.value]
    const components = reads.map((read) => use(() => useSearchParams(shop), read))
    await components[1].result.update({ q: 'x' })
    await nextTick()
    expect(components.map(({ renders }) => renders())).toEqual([2, 1, 1])
  })

  it('keeps the identity of unchanged fields, across Back and Forward too', async () => {
    const { history, use } = setUp('/p?brand=a')
    const { state, update } = use(() => useSearchParams(shop)).result
    const { brand } = state
    await update({ q: 'x' }, { history: 'push' })
    for (const move of [history.back, history.forward]) {
      move()
      expect(state.brand).toBe(brand)
    }
  })

  it('has a state that works with watch, toRefs and spreading', async () => {
    const { history, use } = setUp('/p?max=12abc')
    const { state, issues } = use(() => useSearchParams(shop)).result
    expect(issues.value).toMatchObject([{ key: 'max', text: '12abc' }])
    const changed = vi.fn()
    watch(state, changed)
    history.replace('?max=3')
    await nextTick()
    toRefs(state).q.value = 'x'
    expect(changed).toHaveBeenCalledOnce()
    expect([{ ...state }, issues.value]).toEqual([{ q: 'x', brand: [], view: 'grid', stock: false, max: 3 }, []])
  })
})

describe('useSearchParam', () => {
  it.each(['page', '__proto__', 'constructor', 'hasOwnProperty', '__v_raw'])(
    'is a writable ref for %s',
    async (name) => {
      const { history, store, use } = setUp('/p')
      const page = use(() => useSearchParam(name, integer({ default: 1 }), { history: 'push' })).result
      page.value++
      page.value++
      await store.flush()
      expect([page.value, history.url, history.length]).toEqual([3, `/p?${name}=3`, 2])
      page.value = null
      expect(page.value).toBe(1)
    },
  )

  it('renders one of a hundred components for one change, once', async () => {
    const { store, use } = setUp('/p')
    const components = Array.from({ length: 100 }, (_, index) =>
      use(
        () => useSearchParam(`n${index}`, integer()),
        ({ value }) => value,
      ),
    )
    await store.update(set('n7', 1))
    await nextTick()
    expect(components.map(({ renders }) => renders())).toEqual(components.map((_, index) => (index === 7 ? 2 : 1)))
  })
})

it('clears a field or a ref that is assigned undefined, which a patch skips', async () => {
  const { store, use } = setUp('/p?q=a&max=5&n=1')
  const [{ state, update }, n] = use(() => [useSearchParams(shop), useSearchParam('n', integer())]).result
  state.max = undefined
  n.value = undefined
  await update({ q: undefined })
  expect(store.get().toString()).toBe('q=a')
})

describe('a ref or a getter as an argument', () => {
  it('is followed as a name, a field and options', async () => {
    const { history, store, use } = setUp('/p?a=1&b=20')
    const [name, field, mode] = [ref('a'), ref(integer()), ref('replace')]
    const value = use(() => useSearchParam(name, field, () => ({ history: mode.value }))).result
    expect(value.value).toBe(1)
    name.value = 'b'
    expect(value.value).toBe(20)
    field.value = integer({ max: 9, default: 0 })
    expect(value.value).toBe(0)
    mode.value = 'push'
    value.value = 5
    await store.flush()
    expect([history.url, history.length]).toEqual(['/p?a=1&b=5', 2])
  })

  it('is followed as a schema, whose keys come and go', async () => {
    const { store, use } = setUp('/p?a=1&b=2&c=3')
    const names = ref(['a', 'b'])
    const schema = () => defineSchema(Object.fromEntries(names.value.map((name) => [name, integer()])))
    const { result, wrapper } = use(
      () => useSearchParams(schema),
      ({ state }) => state.c,
    )
    expect({ ...result.state }).toEqual({ a: 1, b: 2 })
    names.value = ['b', 'c']
    expect({ ...result.state }).toEqual({ b: 2, c: 3 })
    await nextTick()
    expect(wrapper.text()).toBe('3')
    result.state.c = 4
    expect(store.get().toString()).toBe('a=1&b=2&c=4')
  })
})

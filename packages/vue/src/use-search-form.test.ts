import { set } from '@querent/core'
import { defineSchema, integer, list, nullable, range, record, sorting, text } from '@querent/core/schema'
import { expect, it, vi } from 'vitest'
import { createSSRApp, effectScope, h, isReactive, nextTick, ref, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { searchParamsPlugin, useSearchForm } from './index.ts'
import { hydrate, setUp } from './testing/set-up.ts'

const shop = defineSchema({
  size: integer({ min: 10, default: 10 }),
  brand: list(text()),
  price: range(integer()),
  sort: sorting(['name', 'price']),
})

it('keeps what is typed, writes what is valid, and shows the state on blur', async () => {
  const { history, store, show } = setUp('/p?size=17')
  const form = show({
    setup: () => useSearchForm(shop),
    template: `<input v-model="values.size" @blur="revert('size')" />{{ errors.size }}`,
  })
  const input = form.get('input')
  const seen = []
  for (const value of ['', '2', '25', '25.']) {
    await input.setValue(value)
    await store.flush()
    seen.push([input.element.value, history.url, !!form.text()])
  }
  expect(seen).toEqual([
    ['', '/p', false],
    ['2', '/p', true],
    ['25', '/p?size=25', false],
    ['25.', '/p?size=25', true],
  ])
  await input.trigger('blur')
  expect([input.element.value, form.text()]).toEqual(['25', ''])
})

it.each([
  ['push', ({ brand }) => brand.push('d'), 'brand=b&brand=a&brand=c&brand=d'],
  ['splice', ({ brand }) => brand.splice(0, 2), 'brand=c'],
  ['sort', ({ brand }) => brand.sort(), 'brand=a&brand=b&brand=c'],
  ['length', ({ brand }) => (brand.length = 0), ''],
])('writes a change of a list by %s, in one navigation', async (_, change, query) => {
  const { history, store, use } = setUp('/p?brand=b&brand=a&brand=c')
  const { values, errors } = use(() => useSearchForm(shop, { history: 'push' })).result
  change(values)
  await store.flush()
  expect([store.get().toString(), history.length, errors]).toEqual([query, 2, {}])
  expect(values.brand).toEqual(store.get().getAll('brand'))
})

it('writes a change at any depth, also inside what was assigned, and leaves that alone', () => {
  const { store, use } = setUp('/p?sort=name,price')
  const { values } = use(() => useSearchForm(shop)).result
  values.sort.reverse()
  values.sort[0].direction = 'desc'
  values.price = Object.freeze({ min: 1, max: 2 })
  values.price.max = '9'
  expect(decodeURIComponent(store.get().toString())).toBe('sort=-price,name&price=1..9')
})

it("writes a record's members as they are added and deleted", () => {
  const { store, use } = setUp('/p?f.a=1')
  const { values } = use(() => useSearchForm(defineSchema({ f: record(integer(), { name: 'f.*' }) }))).result
  values.f.b = '2'
  delete values.f.a
  expect(store.get().toString()).toBe('f.b=2')
})

it('takes a method of a list as one entry, and never writes a list on its way', () => {
  const validate = { '~standard': { validate: (value) => (value.length < 3 ? { issues: [{}] } : { value }) } }
  const { store, use } = setUp('/p?n=a&n=b&n=c')
  const { values, errors } = use(() => useSearchForm(defineSchema({ n: list(text(), { validate }) }))).result
  expect(values.n.splice(0, 1)).toEqual(['a'])
  expect([values.n, Object.keys(errors), store.get().toString()]).toEqual([['b', 'c'], ['n'], 'n=a&n=b&n=c'])
})

it('binds inputs to the members that a record lacks, and to a list that is null', async () => {
  const schema = defineSchema({
    f: record(list(text()), { name: 'f.*' }),
    r: record(range(integer()), { name: 'r.*' }),
    n: nullable(list(text(), { default: ['x'] })),
  })
  const { store, show } = setUp('/p?n=')
  const form = show({
    setup: () => useSearchForm(schema),
    template: `<input type="checkbox" value="red" v-model="values.f['color']" /><input v-model="values.r.size.min" />
      <input type="checkbox" value="y" v-model="values.n" /><p>{{ values.f }}</p>`,
  })
  const [red, min, y] = form.findAll('input')
  expect(form.get('p').text()).toBe('{}')
  await red.setValue(true)
  await min.setValue('4')
  await y.setValue(true)
  expect(store.get().toString()).toBe('n=y&f.color=red&r.size=4..')
  await red.setValue(false)
  await min.setValue('')
  await y.setValue(false)
  expect([store.get().toString(), form.vm.errors]).toEqual(['n=', {}])
  form.vm.values.f.fit.push('wide')
  expect(store.get().toString()).toBe('n=&f.fit=wide')
})

it('has reactive values and errors, and renders only what reads a changed field', async () => {
  const { store, use } = setUp('/p?brand=a')
  const form = use(() => useSearchForm(shop)).result
  const reads = [() => form.values.size, () => form.values.brand, () => form.errors.size, () => form.errors.price]
  const readers = reads.map((read) => use(() => {}, read))
  const changed = vi.fn()
  watch(form.values, changed)
  form.values.size = '2'
  await store.update(set('ref', 'x'))
  await nextTick()
  expect(readers.map(({ renders }) => renders())).toEqual([2, 1, 2, 1])
  expect([isReactive(form.values), isReactive(form.errors), Object.keys(form.errors)]).toEqual([true, true, ['size']])
  expect(changed).toHaveBeenCalledOnce()
})

it('has a reactive message for each invalid end of a range', async () => {
  const { use } = setUp('/p')
  const { values, endErrors } = use(() => useSearchForm(shop)).result
  const seen = []
  watch(
    () => endErrors.price?.max,
    (message) => seen.push(message),
  )
  for (const max of ['x', '5']) {
    values.price.max = max
    await nextTick()
  }
  expect([seen, endErrors]).toEqual([['price.max: expected an integer, got "x"', undefined], {}])
})

it('applies or reverts the changes of a manual form, whose options are a getter', async () => {
  const { history, use } = setUp('/p?brand=a')
  const manual = ref(false)
  const { values, dirty, apply, revert } = use(() => useSearchForm(shop, () => ({ manual: manual.value }))).result
  manual.value = true
  values.brand.push('b')
  expect(dirty.value).toBe(true)
  revert()
  expect([values.brand, dirty.value]).toEqual([['a'], false])
  values.price.min = '5'
  expect([await apply(), history.url, dirty.value]).toEqual([{ status: 'written' }, '/p?brand=a&price=5..', false])
})

it('drops an entry whose field changes and changes back within a tick', () => {
  const { history, use } = setUp('/p')
  const { values, errors } = use(() => useSearchForm(shop)).result
  values.size = '2'
  history.push('?size=20')
  history.back()
  expect([values.size, errors]).toEqual([10, {}])
})

it('follows a schema in a ref', () => {
  const schema = ref(shop)
  const { values } = setUp('/p?n=5').use(() => useSearchForm(schema)).result
  values.size = '2'
  schema.value = defineSchema({ n: integer() })
  expect({ ...values }).toEqual({ n: 5 })
})

it('works outside a component', async () => {
  window.history.replaceState(null, '', '/p')
  const scope = effectScope()
  const { values, apply } = scope.run(() => useSearchForm(shop))
  values.brand.push('a')
  await apply()
  scope.stop()
  expect(location.search).toBe('?brand=a')
})

it("hydrates from the server's state, even if the store has moved on", async () => {
  const { store } = setUp('/p?price=1..')
  const Min = {
    setup() {
      const { values } = useSearchForm(shop)
      return () => h('p', values.price.min)
    },
  }
  const app = () => createSSRApp(Min).use(searchParamsPlugin, { store })
  const html = await renderToString(app())
  await store.update(set('price', '2..'))
  expect([html, await hydrate(html, app())]).toEqual(['<p>1</p>', '<p>2</p>'])
})

it("selects the option whose value is undefined for a record's absent text", async () => {
  const schema = defineSchema({ f: record(text(), { name: 'f.*' }) })
  const { store, show } = setUp('/p')
  const select = show({
    setup: () => useSearchForm(schema),
    template: `<select v-model="values.f.color"><option>red</option><option :value="undefined">any</option></select>`,
  }).get('select')
  expect(select.element.selectedIndex).toBe(1)
  await select.setValue('red')
  expect(store.get().toString()).toBe('f.color=red')
  select.element.selectedIndex = 1
  await select.trigger('change')
  expect([store.get().toString(), select.element.selectedIndex]).toEqual(['', 1])
})

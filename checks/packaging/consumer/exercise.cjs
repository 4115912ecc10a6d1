/** Uses every entry that needs no router, loaded by `load`, and returns what came out. */
module.exports = async function exercise(load, loadProvider = load) {
  const { parse, toggle } = await load('@querent/core')
  const { defineSchema, integer } = await load('@querent/core/schema')
  const { createStore, memoryHistory } = await load('@querent/core/store')
  const { lookup } = await load('@querent/core/fp')
  const history = memoryHistory('/?page=2')
  const store = createStore(history)
  const schema = defineSchema({ page: integer() })
  await store.update(toggle('t', 'a'))

  const react = await load('@querent/react')
  const { createElement } = await load('react')
  const Page = () =>
    [
      react.useSearchParams(schema)[0].page,
      react.useSettledSearchParams(schema)[0].page,
      react.useSearchForm(schema).values.page,
    ].join()
  const inReact = (await load('react-dom/server')).renderToString(
    createElement((await loadProvider('@querent/react')).SearchParamsProvider, { store }, createElement(Page)),
  )

  const vue = await load('@querent/vue')
  const app = (await load('vue')).createSSRApp({
    setup() {
      const states = [
        vue.useSearchParams(schema).state,
        vue.useSettledSearchParams(schema).state,
        vue.useSearchForm(schema).values,
      ]
      return () => states.map(({ page }) => page).join()
    },
  })
  app.use((await loadProvider('@querent/vue')).searchParamsPlugin, { store })
  const inVue = await (await load('vue/server-renderer')).renderToString(app)

  return [history.url, lookup('a')(parse('a=1')).value, inReact, inVue].join(' ')
}

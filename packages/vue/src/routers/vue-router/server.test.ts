import { set } from '@querent/core'
import { defineSchema, integer } from '@querent/core/schema'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createSSRApp, defineComponent, h, nextTick, type App, type Component } from 'vue'
import { createMemoryHistory, createRouter, RouterView, type Router } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { useSearchParams } from '../../index.ts'
import { createGate } from './testing/app.ts'
import { searchParamsPlugin } from './index.ts'

const paging = defineSchema({ page: integer({ default: 1 }) })

const PageNumber = defineComponent(() => {
  const { state, ready } = useSearchParams(paging)
  return () => h('p', `${state.page} ${ready.value}`)
})

async function createAt(url: string, component: Component): Promise<{ app: App; router: Router }> {
  const history = createMemoryHistory()
  history.replace(url)
  const router = createRouter({ history, routes: [{ path: '/list', component }] })
  const app = createSSRApp(() => h(RouterView))
  app.use(router).use(searchParamsPlugin, { router })
  await router.isReady()
  return { app, router }
}

async function renderAndHydrate(url: string, component: Component) {
  const element = document.createElement('div')
  const html = (element.innerHTML = await renderToString((await createAt(url, component)).app))
  const { app, router } = await createAt(url, component)
  const warn = (app.config.warnHandler = vi.fn())
  app.mount(element)
  onTestFinished(() => app.unmount())
  await nextTick()
  return { html, element, router, warnings: warn.mock.calls.map(([message]) => message) }
}

it('gives each of many interleaved renders its own query', async () => {
  const pages = [2, 3, 4, 5]
  const gates = pages.map(() => createGate())
  const renders = pages.map(async (page, index) => {
    gates[index]!.close()
    const slow = { setup: () => gates[index]!.pass().then(() => () => h(PageNumber)) }
    return renderToString((await createAt(`/list?page=${page}`, slow)).app)
  })
  await Promise.all(gates.map((gate) => gate.reached()))
  for (const gate of gates.toReversed()) gate.open()
  expect(await Promise.all(renders)).toEqual(pages.map((page) => `<p>${page} true</p>`))
})

it('hydrates what the server rendered, and then follows the router', async () => {
  const { html, element, router, warnings } = await renderAndHydrate('/list?page=2', PageNumber)
  expect([html, warnings]).toEqual(['<p>2 true</p>', []])
  await router.push('/list?page=3')
  await nextTick()
  expect(element.textContent).toBe('3 true')
})

it('hydrates without a mismatch when setup writes', async () => {
  const writer = defineComponent(() => {
    void useSearchParams().update(set('page', 7))
    return () => h(PageNumber)
  })
  const { html, element, warnings } = await renderAndHydrate('/list?page=2', writer)
  expect([html, warnings, element.textContent]).toEqual(['<p>2 true</p>', [], '7 true'])
})

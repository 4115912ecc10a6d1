import { createStore, memoryHistory } from '@querent/core/store'
import { enableAutoUnmount, mount } from '@vue/test-utils'
import { afterEach, expect, onTestFinished, vi } from 'vitest'
import { h, nextTick } from 'vue'
import { searchParamsPlugin } from '../index.ts'

enableAutoUnmount(afterEach)

export function setUp(url) {
  const history = memoryHistory(url)
  const store = createStore(history)
  const show = (component) => mount(component, { global: { plugins: [[searchParamsPlugin, { store }]] } })
  /** Calls a composable in a component that renders `read` of its result, and counts the renders. */
  function use(composable, read = () => '') {
    let result
    const render = vi.fn(() => h('p', `${read(result)}`))
    const wrapper = show({ setup: () => ((result = composable()), render) })
    return { result, wrapper, renders: () => render.mock.calls.length }
  }
  return { history, store, show, use }
}

/** Hydrates the HTML, which must match, and returns what it has become. */
export async function hydrate(html, app) {
  const container = Object.assign(document.createElement('div'), { innerHTML: html })
  app.config.warnHandler = vi.fn()
  app.mount(container)
  onTestFinished(() => app.unmount())
  await nextTick()
  expect(app.config.warnHandler).not.toHaveBeenCalled()
  return container.innerHTML
}

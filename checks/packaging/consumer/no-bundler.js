import { defineSchema, integer } from '@querent/core/schema'
import * as inReact from '@querent/react'
import * as inVue from '@querent/vue'
import { createElement, createRoot, flushSync } from 'react'
import { createApp, nextTick } from 'vue'

const schema = defineSchema({ page: integer({ default: 1 }) })
const [first, second] = [0, 1].map(() => document.body.appendChild(document.createElement('p')))

let update
createApp({
  setup() {
    const hook = inVue.useSearchParams(schema)
    update = hook.update
    return () => `${hook.state.page}`
  },
}).mount(first)
await update({ page: 3 })
await nextTick()
flushSync(() => createRoot(second).render(createElement(() => inReact.useSearchParams(schema)[0].page)))

export default [location.search, first.textContent, second.textContent].join(' ')

import { defineSchema, integer, range } from '@querent/core/schema'
import { useSearchForm, useSearchParam, useSearchParams, useSettledSearchParams } from '@querent/vue'
import { defineStore } from 'pinia'
import { defineComponent, h, ref } from 'vue'
import QueryPage from '../../shared/vue/query-page.vue'

const filters = defineSchema({ page: integer({ default: 1 }), price: range(integer()) })

const useShop = defineStore('shop', () => ({
  state: useSearchParams(filters).state,
  settled: useSettledSearchParams(filters).state,
  // Spread, so that Pinia sees `values` and `errors`.
  ...useSearchForm(filters),
  page: useSearchParam('page', integer({ default: 1 })),
  /** State of the store's own, which a server has to hand over. */
  origin: ref(typeof document === 'undefined' ? 'server' : 'browser'),
}))

/** A page that reaches the query through a Pinia store. The Nuxt app has it too. */
export function storePage(name: string) {
  return defineComponent(() => {
    const shop = useShop()
    return () =>
      h('div', [
        h(
          'p',
          { 'data-testid': 'store' },
          JSON.stringify([shop.page, shop.state, shop.settled, shop.values.page, shop.origin]),
        ),
        h('button', { onClick: () => shop.page++ }, 'Next by ref'),
        h('button', { onClick: () => shop.state.page++ }, 'Next by state'),
        h('button', { onClick: () => shop.values.page++ }, 'Next by form'),
        h(QueryPage, { name }),
      ])
  })
}

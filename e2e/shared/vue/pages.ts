import { set } from '@querent/core'
import { useSearchParams } from '@querent/vue'
import { defineComponent, h, onMounted } from 'vue'
import type { Filters } from '../schema.ts'
import QueryPage from './query-page.vue'

// Each page is a component of its own, so that a change of page is an unmount.

/** `loaded` is what the route's guard or server read with `filters`. */
export const ListPage = defineComponent(
  (props: { loaded?: Filters | undefined }) => () => h(QueryPage, { name: 'list', loaded: props.loaded }),
  { props: ['loaded'] },
)

export const WalkPage = defineComponent(
  (props: { loaded?: Filters | undefined }) => () => h(QueryPage, { name: 'walk', loaded: props.loaded }),
  { props: ['loaded'] },
)

export const ItemPage = defineComponent(() => () => h(QueryPage, { name: 'item' }))

export const OtherPage = defineComponent(() => () => h(QueryPage, { name: 'other' }))

export const KeptPage = defineComponent(() => () => h(QueryPage, { name: 'kept' }), { name: 'KeptPage' })

export const StaticPage = defineComponent(() => {
  const { update } = useSearchParams()
  onMounted(() => update(set('mounted', 1)))
  return () => h(QueryPage, { name: 'static' })
})

import { text } from '@querent/core/schema'
import { useSearchParam } from '@querent/vue'
import { useUrlSearchParams } from '@vueuse/core'
import { useRouteQuery } from '@vueuse/router'
import { createApp, defineComponent, h, toRef, type Plugin, type Ref } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import { NAMES, type Mount } from './contender.ts'

function contender(useParam: (name: string) => Ref<unknown>, plugin?: () => Plugin): Mount {
  return (container, onRender) => {
    const Subscriber = defineComponent(
      ({ name }: { name: string }) => {
        const param = useParam(name)
        return () => {
          onRender()
          return h('button', { onClick: () => (param.value = 'new') }, `${param.value ?? ''}`)
        }
      },
      { props: ['name'] },
    )
    const app = createApp(() => NAMES.map((name) => h(Subscriber, { name })))
    if (plugin) app.use(plugin())
    app.mount(container)
    return () => app.unmount()
  }
}

const router = () => createRouter({ history: createWebHistory(), routes: [{ path: '/', component: {} }] })

export const inVue: Record<string, Mount> = {
  'Querent, Vue': contender((name) => useSearchParam(name, text())),
  'VueUse `useUrlSearchParams`': contender((name) => toRef(useUrlSearchParams('history'), name)),
  'VueUse `useRouteQuery`': contender((name) => useRouteQuery(name), router),
}

<script setup lang="ts">
import { RouterLink, RouterView, useRoute, useRouter } from 'vue-router'
import { LINKS } from '../../shared/links.ts'
import { HrefLinks, useRouterProbe } from '../../shared/vue/index.ts'
import { partsOf } from './parts-of.ts'

const router = useRouter()
const route = useRoute()
useRouterProbe(() => ({
  navigate: (to, state, replace = false) => router.push({ ...partsOf(router, to), state, replace }),
  from: () => history.state.from,
  page: route.query['page'],
}))
</script>

<template>
  <HrefLinks v-slot="{ to, label }"
    ><RouterLink :to>{{ label }}</RouterLink></HrefLinks
  >
  <RouterLink v-for="{ label, to } in LINKS" :key="to" :to>{{ label }}</RouterLink>
  <RouterView v-slot="{ Component }">
    <KeepAlive include="KeptPage">
      <component :is="Component" :key="route.path === '/tabs' ? route.fullPath : undefined" />
    </KeepAlive>
  </RouterView>
</template>

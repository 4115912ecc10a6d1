<script setup lang="ts">
import { RouterLink, RouterView, useRoute, useRouter } from 'vue-router'
import { LINKS } from '../../shared/links.ts'
import { useRouterProbe } from '../../shared/vue/index.ts'

const router = useRouter()
const route = useRoute()
useRouterProbe(() => ({
  navigate: (path, state) => router.push({ path, state }),
  from: () => history.state.from,
  page: route.query['page'],
}))
</script>

<template>
  <RouterLink v-for="{ label, to } in LINKS" :key="to" :to>{{ label }}</RouterLink>
  <RouterView v-slot="{ Component }">
    <KeepAlive include="KeptPage">
      <component :is="Component" />
    </KeepAlive>
  </RouterView>
</template>

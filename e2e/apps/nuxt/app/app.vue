<script setup lang="ts">
import { LINKS } from '../../../shared/links.ts'
import { useRouterProbe } from '../../../shared/vue/index.ts'

const route = useRoute()
useRouterProbe(() => ({
  navigate: (path, state) => navigateTo({ path, state }),
  from: () => history.state.from,
  page: route.query['page'],
}))
</script>

<template>
  <NuxtLink v-for="{ label, to } in LINKS" :key="to" :to no-prefetch>{{ label }}</NuxtLink>
  <NuxtPage />
</template>

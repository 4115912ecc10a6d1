<script setup lang="ts">
import { LINKS } from '../../../shared/links.ts'
import { HrefLinks, useRouterProbe } from '../../../shared/vue/index.ts'
import { partsOf } from '../../vue-router/parts-of.ts'

const router = useRouter()
const route = useRoute()
useRouterProbe(() => ({
  navigate(to, state, replace = false) {
    const route = { ...partsOf(router, to), state }
    // A walk navigates while middleware runs, and `navigateTo` then only returns a redirect.
    return to.startsWith('/walk') ? router.push({ ...route, replace }) : navigateTo(route, { replace })
  },
  from: () => history.state.from,
  page: route.query['page'],
}))
</script>

<template>
  <HrefLinks v-slot="{ to, label }"
    ><NuxtLink :to no-prefetch>{{ label }}</NuxtLink></HrefLinks
  >
  <NuxtLink v-for="{ label, to } in LINKS" :key="to" :to no-prefetch>{{ label }}</NuxtLink>
  <NuxtPage />
</template>

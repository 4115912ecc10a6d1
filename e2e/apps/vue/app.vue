<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { LINKS } from '../../shared/links.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import { filters } from '../../shared/schema.ts'
import {
  HrefLinks,
  ItemPage,
  KeptPage,
  ListPage,
  OtherPage,
  StaticPage,
  useRouterProbe,
  WalkPage,
} from '../../shared/vue/index.ts'

/** `url` is the one that the document was requested at. */
const { url } = defineProps<{ url: URL }>()
const name = ref(plainRouter.pageName(url))
onMounted(() => plainRouter.subscribe(() => (name.value = plainRouter.pageName())))
useRouterProbe(() => plainRouter)
</script>

<template>
  <HrefLinks :base="plainRouter.base" v-slot="{ to, label }"
    ><a :href="to" @click.prevent="plainRouter.navigate(plainRouter.routeOf(to))">{{ label }}</a></HrefLinks
  >
  <a v-for="{ label, to } in LINKS" :key="to" :href="plainRouter.href(to)" @click.prevent="plainRouter.navigate(to)">
    {{ label }}
  </a>
  <KeepAlive include="KeptPage">
    <ListPage v-if="name === 'list'" />
    <WalkPage v-else-if="name === 'walk'" />
    <ItemPage v-else-if="name === 'items'" />
    <OtherPage v-else-if="name === 'other'" />
    <KeptPage v-else-if="name === 'kept'" />
    <ListPage v-else-if="name === 'server'" :loaded="filters.read(url)" />
    <StaticPage v-else-if="name === 'static'" />
  </KeepAlive>
</template>

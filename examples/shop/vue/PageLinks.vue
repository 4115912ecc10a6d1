<script setup lang="ts">
import { nearbyPages } from '../shared/paging.ts'
import PageLink from './PageLink.vue'

defineProps<{ current: number; count: number }>()
</script>

<template>
  <nav class="pages" aria-label="Pages">
    <PageLink v-if="current > 1" :page="current - 1" rel="prev" aria-label="Previous page" />
    <template v-for="{ page, afterGap } in nearbyPages(current, count)" :key="page">
      <span v-if="afterGap" aria-hidden="true">…</span>
      <PageLink :page="page" :aria-label="`Page ${page}`" :aria-current="page === current && 'page'">{{
        page
      }}</PageLink>
    </template>
    <PageLink v-if="current < count" :page="current + 1" rel="next" aria-label="Next page" />
  </nav>
</template>

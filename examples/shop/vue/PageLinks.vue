<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { RouterLink } from 'vue-router'
import { focusResultsIfFollowed } from '../shared/focus.ts'
import { nearbyPages } from '../shared/paging.ts'
import { shop } from '../shared/schema.ts'

defineProps<{ current: number; count: number }>()

const href = useSearchHref(shop)
</script>

<template>
  <!-- RouterLink ignores the query, and would call each of these links the current page. -->
  <nav class="pages" aria-label="Pages" @click="focusResultsIfFollowed">
    <RouterLink
      v-if="current > 1"
      :to="href({ page: current - 1 })"
      rel="prev"
      aria-label="Previous page"
      :aria-current="false"
    />
    <template v-for="{ page, afterGap } in nearbyPages(current, count)" :key="page">
      <span v-if="afterGap" aria-hidden="true">…</span>
      <RouterLink :to="href({ page })" :aria-label="`Page ${page}`" :aria-current="page === current && 'page'">
        {{ page }}
      </RouterLink>
    </template>
    <RouterLink
      v-if="current < count"
      :to="href({ page: current + 1 })"
      rel="next"
      aria-label="Next page"
      :aria-current="false"
    />
  </nav>
</template>

<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { noticesOf, tidyLink } from '../shared/notices.ts'
import type { Results } from '../shared/results.ts'
import { shop } from '../shared/schema.ts'

const { results } = defineProps<{ results: Results | undefined }>()

const { update, issues } = useSearchParams(shop)
const notices = computed(() => noticesOf(issues.value, results))
</script>

<template>
  <div v-if="notices.length > 0" class="notice" role="status">
    <p>Part of this link was ignored.</p>
    <button class="text-button" @click="update(tidyLink(results), { history: 'replace' })">Tidy the link</button>
    <ul>
      <li v-for="notice in notices" :key="notice">{{ notice }}</li>
    </ul>
  </div>
</template>

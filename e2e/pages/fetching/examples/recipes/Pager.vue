<script setup lang="ts">
import { useSearchParams, useSettledSearchParams } from '@querent/vue'
import { computed, watchPostEffect } from 'vue'
import { shop } from './shop'

const { total } = defineProps<{ total: number }>()
const { state, stale } = useSettledSearchParams(shop)
const { update } = useSearchParams(shop)
const last = computed(() => Math.max(1, Math.ceil(total / state.size)))
watchPostEffect(() => {
  if (state.page > last.value && !stale.value) update({ page: last.value }, { history: 'replace' })
})
</script>

<template>
  <p>Page {{ state.page }} of {{ last }}</p>
</template>

<script setup lang="ts">
import { integer } from '@querent/core/schema'
import { filters } from '../../../../shared/schema.ts'
import { OtherPage } from '../../../../shared/vue/index.ts'

// The module imports the composables.
const page = useSearchParam('page', integer())
const { state, update } = useSearchParams(filters)
const { state: settled } = useSettledSearchParams(filters)
const { values } = useSearchForm(filters)

onMounted(() => (state.c = [...state.c, 'mounted']))
// Nuxt scrolls once `setup` is over, so this write is sure to come first.
await update({ c: ['setup'] })
</script>

<template>
  <div>
    <p data-testid="auto">{{ page }} {{ state.page }} {{ settled.page }} {{ values.page }}</p>
    <OtherPage />
  </div>
</template>

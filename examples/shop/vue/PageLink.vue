<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { computed } from 'vue'
import { focusResults } from '../shared/focus.ts'
import { isPlainClick, linkTo } from '../shared/links.ts'
import { shop } from '../shared/schema.ts'

const { page } = defineProps<{ page: number }>()

// One update makes both the link's address and its click, so a new tab shows the same page.
const { params, update } = useSearchParams(shop)
const turn = computed(() => shop.set({ page }))
const href = computed(() => linkTo(location.pathname, params.value, turn.value))

function follow(event: MouseEvent) {
  if (!isPlainClick(event)) return
  event.preventDefault()
  focusResults()
  update(turn.value)
}
</script>

<template>
  <a :href="href" @click="follow"><slot /></a>
</template>

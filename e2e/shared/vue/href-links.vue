<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { hrefLinks } from '../links.ts'
import { filters, shelf } from '../schema.ts'

defineProps<{ base?: string }>()
const href = useSearchHref(filters)
const shelfHref = useSearchHref(shelf)
</script>

<template>
  <template v-for="{ label, to } in hrefLinks(href, shelfHref, base)" :key="label"><slot :to :label /></template>
</template>

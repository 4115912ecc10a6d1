<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { hrefLinks } from '../links.ts'
import { filters } from '../schema.ts'

defineProps<{ base?: string }>()
const href = useSearchHref(filters)
</script>

<template>
  <template v-for="{ label, to } in hrefLinks(href, base)" :key="label"><slot :to :label /></template>
</template>

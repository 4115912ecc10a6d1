<script setup lang="ts">
import { useSearchParams, useSettledSearchParams } from '@querent/vue'

const { pending } = useSearchParams()
const { params: settled, stale } = useSettledSearchParams()
</script>

<template>
  <i :data-settled="settled.toString()" :data-pending="pending || stale" />
</template>

<script setup lang="ts">
import { useSearchParams, useSettledSearchParams } from '@querent/vue'
import { useRecord } from './use-record.ts'

const { pending } = useSearchParams()
const { params: settled, stale } = useSettledSearchParams()
useRecord('settled query', () => settled.value.toString())
</script>

<template>
  <i :data-settled="settled.toString()" :data-pending="pending || stale" />
</template>

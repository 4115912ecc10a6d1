<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { filters } from '../schema.ts'
import { useRecord } from './use-record.ts'

const { state } = useSearchParams(filters)
useRecord('page', () => String(state.page))
</script>

<template>
  <p data-testid="page">{{ state.page }}</p>
</template>

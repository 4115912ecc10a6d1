<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { computed } from 'vue'
import { fromInput, log, toInput } from './since.ts'

const { values } = useSearchForm(log)
const since = computed({ get: () => toInput(values.since), set: (text) => (values.since = fromInput(text)) })
</script>

<template>
  <input v-model="since" type="datetime-local" max="9999-12-31T23:59" />
</template>

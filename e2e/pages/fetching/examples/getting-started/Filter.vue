<script setup lang="ts">
import { defineSchema, text } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'

const { state } = useSearchParams(defineSchema({ q: text({ default: '' }) }))
</script>

<template>
  <input v-model="state.q" autocomplete="off" />
  <p>{{ ['boots', 'clogs', 'sandals'].filter((shoe) => shoe.includes(state.q)).join(', ') }}</p>
</template>

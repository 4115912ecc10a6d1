<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { shop } from '../shared/schema.ts'

const { state } = useSearchParams(shop)
</script>

<template>
  <input
    v-model="state.q"
    class="search"
    type="search"
    aria-label="Search"
    placeholder="Search shoes, brands and colours"
    maxlength="100"
  />
</template>

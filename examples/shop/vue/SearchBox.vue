<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { shop } from '../shared/schema.ts'

const { state } = useSearchParams(shop)
</script>

<template>
  <!-- With autocomplete on, Back from another site would restore text that never reached the address. -->
  <input
    v-model="state.q"
    class="search"
    type="search"
    autocomplete="off"
    aria-label="Search"
    placeholder="Search shoes, brands and colours"
    maxlength="100"
  />
</template>

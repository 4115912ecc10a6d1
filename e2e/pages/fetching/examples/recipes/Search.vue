<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { shop } from './shop'

const { state, update } = useSearchParams(shop)
</script>

<template>
  <input v-model="state.q" type="search" autocomplete="off" @keydown.enter="update({})" />
  <button @click="update({ q: '' }, { debounce: 0 })">Clear</button>
</template>

<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { shop, TYPING } from '../shared/schema.ts'
import PriceBox from './PriceBox.vue'

// A range is frozen, so it is assigned whole: `v-model="state.price.min"` would not work.
const { state } = useSearchParams(shop, TYPING)
</script>

<template>
  <fieldset class="prices">
    <legend>Price</legend>
    <PriceBox label="Min" :price="state.price.min" @change="(min) => (state.price = { ...state.price, min })" />
    <PriceBox label="Max" :price="state.price.max" @change="(max) => (state.price = { ...state.price, max })" />
  </fieldset>
</template>

<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { PRICE_ENDS } from '../shared/labels.ts'
import { shop } from '../shared/schema.ts'

const { values, errors, revert } = useSearchForm(shop)
</script>

<template>
  <fieldset class="prices">
    <legend>Price</legend>
    <div v-for="{ end, label } in PRICE_ENDS" :key="end" class="price-box">
      <input
        v-model="values.price[end]"
        inputmode="decimal"
        :aria-label="`${label} price`"
        :aria-invalid="!!errors.price"
        :placeholder="label"
        @blur="revert('price')"
      />
    </div>
    <small v-if="errors.price" role="alert">Try 80 or 79.50</small>
  </fieldset>
</template>

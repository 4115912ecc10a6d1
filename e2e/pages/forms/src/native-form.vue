<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import FormFrame from './form-frame.vue'
import Since from './recipe/Since.vue'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

const form = useSearchForm(shop, options)
const { values, errors, endErrors, revert } = form
</script>

<template>
  <FormFrame :form>
    <label>Search <input v-model="values.q" /></label>
    <label
      >Count <input v-model="values.count" type="number" @blur="options.manual || errors.count || revert('count')"
    /></label>
    <label>Size <input v-model="values.size" type="number" /></label>
    <label>Weight <input v-model="values.weight" inputmode="decimal" /></label>
    <label>Level <input v-model="values.level" type="range" /></label>
    <label>Day <input v-model="values.day" type="date" /></label>
    <label>At <input v-model="values.at" type="datetime-local" /></label>
    <label>Since <Since /></label>
    <label
      >View
      <select aria-label="View" v-model="values.view">
        <option :value="null">Any</option>
        <option v-for="view in VIEWS" :key="view">{{ view }}</option>
      </select></label
    >
    <label>In stock <input v-model="values.stock" type="checkbox" /></label>
    <label v-for="brand in BRANDS" :key="brand"
      >{{ brand }} <input v-model="values.brand" type="checkbox" :value="brand"
    /></label>
    <label>From <input v-model="values.price.min" :aria-invalid="!!endErrors.price?.min" /></label>
    <label>To <input v-model="values.price.max" :aria-invalid="!!endErrors.price?.max" /></label>
  </FormFrame>
</template>

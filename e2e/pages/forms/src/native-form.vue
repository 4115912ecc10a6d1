<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

const { values, errors, dirty, apply, revert } = useSearchForm(shop, options)
</script>

<template>
  <form novalidate @submit.prevent="apply()">
    <label>Search <input v-model="values.q" /></label>
    <label>Count <input v-model="values.count" type="number" @blur="options.manual || revert('count')" /></label>
    <label>Size <input v-model="values.size" type="number" /></label>
    <label>Weight <input v-model="values.weight" /></label>
    <label>Level <input v-model="values.level" type="range" /></label>
    <label>Day <input v-model="values.day" type="date" /></label>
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
    <label>From <input v-model="values.price.min" /></label>
    <label>To <input v-model="values.price.max" /></label>
    <p id="errors">{{ Object.values(errors).join('; ') }}</p>
    <p id="dirty">{{ dirty ? 'Not applied' : '' }}</p>
    <button>Apply</button>
    <button type="button" @click="revert()">Revert</button>
  </form>
</template>

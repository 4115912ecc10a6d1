<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { ElCheckbox, ElCheckboxGroup, ElInput, ElInputNumber, ElOption, ElSelect, ElSlider } from 'element-plus'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

const { values, errors, dirty, apply, revert } = useSearchForm(shop, options)
</script>

<template>
  <form novalidate @submit.prevent="apply()">
    <ElInput v-model="values.q" aria-label="Search" clearable />
    <ElInputNumber v-model="values.count" aria-label="Count" />
    <ElInputNumber v-model="values.size" aria-label="Size" />
    <ElSlider v-model="values.level" aria-label="Level" />
    <ElSelect v-model="values.view" aria-label="View" clearable>
      <ElOption v-for="view in VIEWS" :key="view" :value="view" />
    </ElSelect>
    <ElCheckboxGroup v-model="values.brand">
      <ElCheckbox v-for="brand in BRANDS" :key="brand" :value="brand" :label="brand" />
    </ElCheckboxGroup>
    <ElInputNumber v-model="values.price.min" aria-label="From" />
    <ElInputNumber v-model="values.price.max" aria-label="To" />
    <p id="errors">{{ Object.values(errors).join('; ') }}</p>
    <p id="dirty">{{ dirty ? 'Not applied' : '' }}</p>
    <button>Apply</button>
    <button type="button" @click="revert()">Revert</button>
  </form>
</template>

<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { ElCheckbox, ElCheckboxGroup, ElInput, ElInputNumber, ElOption, ElSelect, ElSlider } from 'element-plus'
import FormFrame from './form-frame.vue'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

const form = useSearchForm(shop, options)
const { values } = form
</script>

<template>
  <FormFrame :form>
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
  </FormFrame>
</template>

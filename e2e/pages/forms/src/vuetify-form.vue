<script setup lang="ts">
import { useSearchForm } from '@querent/vue'
import { VCheckbox } from 'vuetify/components/VCheckbox'
import { VNumberInput } from 'vuetify/components/VNumberInput'
import { VSelect } from 'vuetify/components/VSelect'
import { VSlider } from 'vuetify/components/VSlider'
import { VTextField } from 'vuetify/components/VTextField'
import FormFrame from './form-frame.vue'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

const form = useSearchForm(shop, options)
const { values, errors } = form
</script>

<template>
  <FormFrame :form>
    <VTextField v-model="values.q" label="Search" clearable hide-details />
    <VNumberInput v-model="values.count" label="Count" hide-details />
    <VNumberInput v-model="values.size" label="Size" :precision="null" :error-messages="errors.size ?? null" />
    <VSlider v-model="values.level" label="Level" :step="1" hide-details />
    <VSelect v-model="values.view" label="View" :items="VIEWS" clearable hide-details />
    <VCheckbox v-for="brand in BRANDS" :key="brand" v-model="values.brand" :value="brand" :label="brand" hide-details />
    <VNumberInput v-model="values.price.min" label="From" hide-details />
    <VNumberInput v-model="values.price.max" label="To" hide-details />
  </FormFrame>
</template>

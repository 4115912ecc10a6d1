<script setup lang="ts">
import { useSearchParams, type UseSearchForm } from '@querent/vue'
import { computed } from 'vue'
import { PRICE_ENDS, priceHint } from '../shared/labels.ts'
import { shop, type ShopState } from '../shared/schema.ts'

const { form } = defineProps<{ form: UseSearchForm<ShopState> }>()

const { state } = useSearchParams(shop)
const hint = computed(() => priceHint(state.price, form.errors.price))
</script>

<template>
  <fieldset class="prices">
    <legend>Price</legend>
    <div v-for="{ end, label } in PRICE_ENDS" :key="end" class="price-box">
      <input
        v-model="form.values.price[end]"
        inputmode="decimal"
        :aria-label="`${label} price`"
        :aria-invalid="!!form.endErrors.price?.[end]"
        :placeholder="label"
      />
    </div>
    <small v-if="hint" role="alert">{{ hint }}</small>
  </fieldset>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue'
import { showDraft, typeDraft, type Draft } from '../shared/price-draft.ts'

const { price } = defineProps<{ label: string; price: number | null }>()
const emit = defineEmits<{ change: [price: number | null] }>()

const draft = ref<Draft>()
const shown = computed(() => showDraft(draft.value, price))
const text = computed({
  get: () => shown.value.text,
  set(text) {
    draft.value = typeDraft(text, price)
    emit('change', draft.value.price)
  },
})
</script>

<template>
  <div class="price-box">
    <input
      v-model="text"
      inputmode="decimal"
      :aria-label="`${label} price`"
      :aria-invalid="shown.invalid"
      :placeholder="label"
      @blur="draft = undefined"
    />
    <small v-if="shown.invalid" role="alert">Try 80 or 79.50</small>
  </div>
</template>

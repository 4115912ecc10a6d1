<script setup lang="ts">
import { pickSchema } from '@querent/core/schema'
import { useSearchParams } from '@querent/vue'
import { Field, useForm } from 'vee-validate'
import { watch } from 'vue'
import { orders } from './orders'
import { typedSchema } from './typedSchema'

const panel = pickSchema(orders, ['q', 'items'])
const { state, update } = useSearchParams(panel, { history: 'push' })
const { handleSubmit, errors, resetForm } = useForm({ validationSchema: typedSchema(panel) })
watch(
  () => ({ q: state.q, items: { min: state.items?.min ?? '', max: state.items?.max ?? '' } }),
  (values) => resetForm({ values }),
  { immediate: true },
)
const apply = handleSubmit((patch) => update(patch, { debounce: 0 }))
</script>

<template>
  <form @submit="apply">
    <Field name="q" />
    <Field name="items.min" />
    <Field name="items.max" />
    <p role="alert">{{ errors['items.min'] ?? errors['items.max'] }}</p>
    <button>Apply</button>
  </form>
</template>

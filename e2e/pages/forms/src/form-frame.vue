<script setup lang="ts">
import type { UseSearchForm } from '@querent/vue'
import type { Shop } from './shop.ts'

const { form } = defineProps<{ form: UseSearchForm<Shop> }>()
</script>

<template>
  <form novalidate @submit.prevent="form.apply()">
    <slot />
    <p id="errors">{{ Object.values(form.errors).join('; ') }}</p>
    <p id="dirty">{{ form.dirty.value ? 'Not applied' : '' }}</p>
    <button>Apply</button>
    <button type="button" @click="form.revert()">Revert</button>
  </form>
</template>

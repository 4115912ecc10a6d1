<script setup lang="ts">
import { set } from '@querent/core'
import { useSearchParams } from '@querent/vue'
import { onMounted, ref } from 'vue'
import { shop } from '../examples/fetching/shop'

const { state, update } = useSearchParams(shop)

// Playwright waits for a control to be enabled, and so for hydration.
const mounted = ref(false)
onMounted(() => (mounted.value = true))
</script>

<template>
  <fieldset :disabled="!mounted">
    <input v-model="state.q" type="search" />
    <input v-model="state.brand" type="checkbox" value="hoka" />
    <button @click="update(set('panel', 'open'))">Open the panel</button>
  </fieldset>
</template>

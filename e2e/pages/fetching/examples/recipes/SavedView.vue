<script setup lang="ts">
import { empty } from '@querent/core'
import { useSearchParams } from '@querent/vue'
import { shop } from './shop'

const { name } = defineProps<{ name: string }>()
const { state, update } = useSearchParams(shop)
const save = () => localStorage.setItem(`view:${name}`, empty.pipe(shop.set({ ...state, page: 1 })).toString())
const apply = () => update(shop.read(localStorage.getItem(`view:${name}`) ?? ''), { history: 'push', debounce: 0 })
</script>

<template>
  <button @click="save">Save as {{ name }}</button>
  <button @click="apply">Show {{ name }}</button>
</template>

<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { ref, watchPostEffect } from 'vue'
import { useRouter } from 'vue-router'
import { details } from './details'

const { state, update } = useSearchParams(details)
const router = useRouter()
const dialog = ref<HTMLDialogElement>()
watchPostEffect(() => (state.item === null ? dialog.value?.close() : dialog.value?.showModal()))

const close = () => update({ item: null })
async function buy() {
  const { item } = state
  await close()
  router.push(`/basket/${item}`)
}
</script>

<template>
  <button @click="state.item = 7">Open</button>
  <dialog ref="dialog" :aria-label="`Item ${state.item}`" @close="close">
    <button @click="close">Close</button>
    <button @click="buy">Buy</button>
  </dialog>
</template>

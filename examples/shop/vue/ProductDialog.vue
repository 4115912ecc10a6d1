<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { useQuery } from '@tanstack/vue-query'
import { onMounted, onUnmounted, useTemplateRef } from 'vue'
import { closeOnBackdrop } from '../shared/clicks.ts'
import { focusProduct } from '../shared/focus.ts'
import { productFacts } from '../shared/labels.ts'
import { fetchProduct } from '../shared/results.ts'
import { details } from '../shared/schema.ts'

const { name } = defineProps<{ name: string }>()

const { state } = useSearchParams(details)
const { data, error } = useQuery({ queryKey: ['product', name], queryFn: () => fetchProduct(name) })
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
onUnmounted(() => focusProduct(name))
</script>

<template>
  <dialog ref="dialog" aria-labelledby="product" @close="state.product = null" @click="closeOnBackdrop">
    <form method="dialog">
      <header>
        <h2 id="product">{{ name }}</h2>
        <button aria-label="Close" />
      </header>
      <template v-if="data">
        <svg aria-hidden="true" :style="{ color: data.paint }"><use :href="`#${data.shape}`" /></svg>
        <dl>
          <div v-for="{ term, text } in productFacts(data)" :key="term">
            <dt>{{ term }}</dt>
            <dd>{{ text }}</dd>
          </div>
        </dl>
      </template>
      <p v-else role="status">{{ data === null ? 'No product has this name.' : (error?.message ?? 'Loading…') }}</p>
    </form>
  </dialog>
</template>

<script setup lang="ts">
import { deleteAll } from '@querent/core'
import { useSearchParams } from '@querent/vue'
import { defineAsyncComponent, onActivated, onMounted, onUnmounted, ref } from 'vue'
import { probe } from '../probe.ts'
import type { Filters } from '../schema.ts'
import DebouncedBox from './debounced-box.vue'
import LevelSlider from './level-slider.vue'
import PageNumber from './page-number.vue'
import SearchBox from './search-box.vue'
import { useRecord } from './use-record.ts'
import WidthForm from './width-form.vue'
import WriteStatus from './write-status.vue'

const LazyCounter = defineAsyncComponent(() => import('./lazy-counter.vue'))

const props = defineProps<{ name: string; loaded?: Filters | undefined }>()
const { params, update, ready } = useSearchParams()
const boxShown = ref(true)
const element = ref<HTMLElement>()
useRecord(props.name, () => params.value.toString())

const register = () => void (probe.page = { element: element.value!, update })
onMounted(register)
onActivated(register)
onUnmounted(() => {
  if (probe.clearsOnLeave === props.name) void probe.track(update(deleteAll('cat')))
})
</script>

<template>
  <main ref="element" :data-ready="ready" style="height: 4000px">
    <h1 id="top" data-testid="name">{{ name }}</h1>
    <p data-testid="query" style="height: 20px">{{ params.toString() }}</p>
    <p data-testid="loaded">{{ JSON.stringify(loaded) }}</p>
    <SearchBox />
    <PageNumber />
    <LevelSlider />
    <WidthForm />
    <WriteStatus />
    <DebouncedBox v-if="boxShown" />
    <button @click="boxShown = false">Remove the box</button>
    <LazyCounter v-if="params.has('f')" />
  </main>
</template>

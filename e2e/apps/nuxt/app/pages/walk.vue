<script setup lang="ts">
import { fromUrl } from '@querent/core'
import { probe } from '../../../../shared/probe.ts'
import { filters } from '../../../../shared/schema.ts'
import { WalkPage } from '../../../../shared/vue/index.ts'

definePageMeta({ middleware: 'detour' })

const route = useRoute()
async function load() {
  const state = filters.read(fromUrl(route.fullPath))
  await probe.gate.pass()
  return state
}
const { data } = await useAsyncData('walk', load, { watch: [() => route.fullPath] })
</script>

<template>
  <WalkPage :loaded="data" />
</template>

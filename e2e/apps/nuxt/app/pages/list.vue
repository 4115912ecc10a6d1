<script setup lang="ts">
import { fromUrl } from '@querent/core'
import { filters } from '../../../../shared/schema.ts'
import { ListPage } from '../../../../shared/vue/index.ts'

definePageMeta({ alias: '/server' })

const route = useRoute()
const { data } = await useAsyncData('filters', async () => filters.read(fromUrl(route.fullPath)), {
  watch: [() => route.fullPath],
})
</script>

<template>
  <ListPage :loaded="data" />
</template>

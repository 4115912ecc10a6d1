<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { FRAMEWORKS, linkTo } from '../shared/links.ts'

const { params } = useSearchParams()
</script>

<template>
  <nav class="frameworks" aria-label="Framework">
    <a
      v-for="{ name, path } in FRAMEWORKS"
      :key="name"
      :href="linkTo(path, params)"
      :aria-current="name === 'Vue' && 'page'"
    >
      {{ name }}
    </a>
  </nav>
</template>

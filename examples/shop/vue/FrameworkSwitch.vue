<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { FRAMEWORKS } from '../shared/links.ts'

const href = useSearchHref()
</script>

<template>
  <nav class="frameworks" aria-label="Framework">
    <a
      v-for="{ name, base } in FRAMEWORKS"
      :key="name"
      :href="base + href([])"
      :aria-current="name === 'Vue' && 'page'"
    >
      {{ name }}
    </a>
  </nav>
</template>

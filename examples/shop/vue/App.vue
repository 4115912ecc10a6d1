<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { RouterLink, RouterView } from 'vue-router'
import { PAGES } from '../shared/links.ts'
import FrameworkSwitch from './FrameworkSwitch.vue'
import QueryView from './QueryView.vue'

const href = useSearchHref()
</script>

<template>
  <header class="masthead">
    <h1>Footnote</h1>
    <nav class="menu" aria-label="Menu">
      <RouterLink v-for="{ name, path } in PAGES" :key="path" :to="href([], path)">{{ name }}</RouterLink>
    </nav>
    <RouterView name="search" />
    <FrameworkSwitch />
  </header>
  <QueryView />
  <RouterView />
</template>

<script setup lang="ts">
import Controls from '../../page/Controls.vue'
</script>

<template>
  <Controls />
  <main><NuxtPage /></main>
</template>

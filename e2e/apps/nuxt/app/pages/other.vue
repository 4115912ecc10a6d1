<script setup lang="ts">
import { OtherPage } from '../../../../shared/vue/index.ts'

// Nuxt 3.13 forgets the pages that it keeps alive when it shows one that it does not.
definePageMeta({ keepalive: true })
</script>

<template>
  <OtherPage />
</template>

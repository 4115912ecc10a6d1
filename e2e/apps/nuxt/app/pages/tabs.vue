<script setup lang="ts">
import { KeptPage } from '../../../../shared/vue/index.ts'

definePageMeta({ keepalive: true, key: (route) => route.fullPath })
</script>

<template>
  <KeptPage />
</template>

<script setup lang="ts">
import { KeptPage } from '../../../../shared/vue/index.ts'

definePageMeta({ keepalive: true })
</script>

<template>
  <KeptPage />
</template>

<script setup lang="ts">
import { StaticPage } from '../../../../shared/vue/index.ts'
</script>

<template>
  <StaticPage />
</template>

<script setup lang="ts">
import { OtherPage } from '../../../../shared/vue/index.ts'
</script>

<template>
  <OtherPage />
</template>

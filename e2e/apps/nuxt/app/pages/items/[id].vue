<script setup lang="ts">
import { ItemPage } from '../../../../../shared/vue/index.ts'
</script>

<template>
  <ItemPage />
</template>

<script setup lang="ts">
import { storePage } from '../../../vue-router/store-page.ts'

const StorePage = storePage('b')
</script>

<template>
  <StorePage />
</template>

<script setup lang="ts">
defineProps<{ error: Error }>()
const emit = defineEmits<{ retry: [] }>()
</script>

<template>
  <div class="message" role="alert">
    <svg aria-hidden="true"><use href="#runner" /></svg>
    <h3>The products did not load</h3>
    <p>{{ error.message }}</p>
    <button @click="emit('retry')">Try again</button>
  </div>
</template>

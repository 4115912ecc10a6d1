<script setup lang="ts">
import { focusResults } from '../shared/focus.ts'
import shoes from '../shared/shoes.svg?no-inline'

defineProps<{ error: Error }>()
const emit = defineEmits<{ retry: [] }>()

function retry() {
  focusResults()
  emit('retry')
}
</script>

<template>
  <div class="message" role="alert">
    <svg aria-hidden="true"><use :href="`${shoes}#runner`" /></svg>
    <h3>The products did not load</h3>
    <p>{{ error.message }}</p>
    <button @click="retry">Try again</button>
  </div>
</template>

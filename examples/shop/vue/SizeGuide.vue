<script setup lang="ts">
import { useSearchHref } from '@querent/vue'
import { RouterLink } from 'vue-router'
import { shop } from '../shared/schema.ts'
import { SIZE_GUIDE } from '../shared/sizes.ts'

const href = useSearchHref(shop)
</script>

<template>
  <main class="guide">
    <h2>Size guide</h2>
    <p>
      Measure your foot from heel to toe. A size below starts a new search. Shoes, in the menu, returns to the filters
      that you last set yourself, not to those of a link that you only opened.
    </p>
    <ul>
      <li v-for="{ eu, cm, inches } in SIZE_GUIDE" :key="eu">
        <RouterLink :to="href({ size: [eu] }, '/')">
          <strong>Size {{ eu }}</strong> <small>{{ cm }} cm · {{ inches }} in</small>
        </RouterLink>
      </li>
    </ul>
  </main>
</template>

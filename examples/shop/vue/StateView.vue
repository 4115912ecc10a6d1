<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { stateLines } from '../shared/inspect.ts'
import { shop } from '../shared/schema.ts'

const { state } = useSearchParams(shop)
</script>

<template>
  <aside class="state" aria-label="Typed state">
    <h2>Typed state</h2>
    <code>useSearchParams(shop)</code>
    <dl>
      <div v-for="{ key, code } in stateLines(state)" :key="key">
        <dt>{{ key }}</dt>
        <dd>{{ code }}</dd>
      </div>
    </dl>
  </aside>
</template>

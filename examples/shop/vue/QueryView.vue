<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import { queryTokens } from '../shared/inspect.ts'

const { params, pending } = useSearchParams()
</script>

<template>
  <section class="query" aria-label="Query">
    <code>
      <span v-for="({ mark, name, value }, index) in queryTokens(params)" :key="index">
        <i v-text="mark" />
        <b v-text="name" />
        <span v-text="value" />
      </span>
    </code>
    <span class="sync" :class="{ pending }">{{ pending ? 'Waiting' : 'In the URL' }}</span>
  </section>
</template>

<script setup lang="ts">
import { format, parse } from '@querent/core'
import { defineSchema, repair } from '@querent/core/schema'
import { computed, ref, watch } from 'vue'
import { FIELDS } from './fields.ts'

const source = ref<keyof typeof FIELDS>('indexedList(integer())')
const link = ref('')
const repairs = ref(true)
watch(source, (source) => (link.value = FIELDS[source].link), { immediate: true })

const outputs = computed(() => {
  const { key, field } = FIELDS[source.value]
  const schema = defineSchema({ [key]: field })
  const typed = parse(link.value, { maxLength: Infinity })
  const params = repairs.value ? typed.pipe(repair(schema)) : typed
  return {
    'read()': JSON.stringify(schema.read(params)),
    'issues()':
      schema
        .issues(params)
        .map(({ message }) => message)
        .join('; ') || 'none',
    'canonical()': format(schema.canonical(params), { readable: ',:[]' }),
  }
})
</script>

<template>
  <div class="playground">
    <p class="row">
      <select v-model="source" aria-label="Field">
        <option v-for="({ key }, code) in FIELDS" :key="code" :value="code">{{ key }}: {{ code }}</option>
      </select>
    </p>
    <p class="row">
      <input v-model="link" aria-label="Link" spellcheck="false" />
      <label><input v-model="repairs" type="checkbox" /> repair</label>
    </p>
    <dl>
      <template v-for="(text, label) in outputs" :key="label">
        <dt>{{ label }}</dt>
        <dd>
          <output :aria-label="label">{{ text }}</output>
        </dd>
      </template>
    </dl>
  </div>
</template>

<style src="./playground.css"></style>

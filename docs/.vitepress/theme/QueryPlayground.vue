<script setup lang="ts">
import { format, parse } from '@querent/core'
import { computed, ref } from 'vue'
import { UPDATES } from './updates.ts'

interface Step {
  kind: keyof typeof UPDATES
  inputs: [string, string]
}

const query = ref('q=trail%20shoes&brand=altra&brand=hoka&flag')
const steps = ref<Step[]>([
  { kind: 'toggle', inputs: ['brand', 'hoka'] },
  { kind: 'set', inputs: ['sort', '-price,rating'] },
])

const params = computed(() =>
  parse(query.value, { maxLength: Infinity }).pipe(
    ...steps.value.map(({ kind, inputs }) => UPDATES[kind].make(...inputs)),
  ),
)
const outputs = computed(() => ({
  'toString()': params.value.toString(),
  'format()': format(params.value),
  'format(), readable': format(params.value, { readable: true }),
}))
</script>

<template>
  <div class="playground">
    <h2>Query</h2>
    <p class="row"><input v-model="query" aria-label="Query" spellcheck="false" /></p>

    <h2>Updates</h2>
    <p v-for="(step, index) in steps" :key="index" class="row">
      <select v-model="step.kind" :aria-label="`Update ${index + 1}`">
        <option v-for="(_, kind) in UPDATES" :key="kind">{{ kind }}</option>
      </select>
      <input
        v-for="(label, at) in UPDATES[step.kind].inputs"
        :key="at"
        v-model="step.inputs[at]"
        :aria-label="`${label} of update ${index + 1}`"
        :placeholder="label"
        spellcheck="false"
      />
      <button :aria-label="`Remove update ${index + 1}`" @click="steps.splice(index, 1)">Remove</button>
    </p>
    <button @click="steps.push({ kind: 'toggle', inputs: ['size', '42'] })">Add an update</button>

    <h2>Result</h2>
    <dl>
      <template v-for="(text, label) in outputs" :key="label">
        <dt>{{ label }}</dt>
        <dd>
          <output :aria-label="label">{{ text }}</output>
        </dd>
      </template>
    </dl>
    <table>
      <thead>
        <tr>
          <th>Name</th>
          <th>Value</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(pair, index) in [...params]" :key="index">
          <td v-for="(text, at) in pair" :key="at">{{ JSON.stringify(text) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style src="./playground.css"></style>

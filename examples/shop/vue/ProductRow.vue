<script setup lang="ts">
import { useSearchParams } from '@querent/vue'
import type { Product } from '../shared/product.ts'
import { productDetails } from '../shared/labels.ts'
import { details } from '../shared/schema.ts'

defineProps<{ product: Product }>()

const { state } = useSearchParams(details)
</script>

<template>
  <tr>
    <th scope="row">
      <div class="product">
        <svg aria-hidden="true" :style="{ color: product.paint }"><use :href="`#${product.shape}`" /></svg>
        <button aria-haspopup="dialog" :data-product="product.name" @click="state.product = product.name">
          <strong>{{ product.name }}</strong>
        </button>
        <small>{{ productDetails(product) }}</small>
      </div>
    </th>
    <td class="brand">{{ product.brand }}</td>
    <td class="rating">{{ product.rating.toFixed(1) }}</td>
    <td class="price">
      €{{ product.price }}
      <small v-if="!product.inStock">Sold out</small>
    </td>
  </tr>
</template>

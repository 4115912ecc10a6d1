<template>
  <div class="loading" role="progressbar" aria-label="Loading products" />
</template>

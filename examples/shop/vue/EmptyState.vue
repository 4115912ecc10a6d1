<template>
  <div class="message">
    <svg aria-hidden="true"><use href="#boot" /></svg>
    <h3>Nothing fits</h3>
    <p>No shoe passes all of these filters. Remove one, or start again.</p>
    <button type="reset" form="filters">Show all products</button>
  </div>
</template>

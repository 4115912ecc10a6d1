/**
 * The targets of the reactive objects that the composables return. Pinia takes those for a store's own state, and the
 * Nuxt module looks them up here to keep them out of what the server sends for it.
 */
export const urlBacked: WeakSet<object> = /* @__PURE__ */ new WeakSet()

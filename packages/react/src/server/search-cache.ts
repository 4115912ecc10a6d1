import type { SchemaWith, SchemaInput } from '@querent/core/schema'
import * as React from 'react'

/** A schema's state for the request that is being rendered. Its members do not use `this`. */
export interface SearchCache<State> {
  /** Reads the query, or the promise of it that Next.js gives a page, and keeps its state for this request. */
  readonly load: (input: SchemaInput | PromiseLike<SchemaInput>) => Promise<State>
  /** The state that was last loaded in this request. Throws if there is none yet, or outside a server component. */
  readonly get: () => State
}

/**
 * Lets any server component read the state that its page has loaded. Each request has its own.
 *
 * @example
 * const shop = defineSchema({ page: integer({ min: 1, default: 1 }) })
 * const shopCache = createSearchCache(shop)
 *
 * const Heading = () => <h1>Page {shopCache.get().page}</h1>
 *
 * async function Page({ searchParams }: { searchParams: Promise<Record<string, string | string[] | undefined>> }) {
 *   await shopCache.load(searchParams)
 *   return <Heading />
 * }
 */
export function createSearchCache<State>(schema: SchemaWith<State>): SearchCache<State> {
  // A named import would not load in React 18. Next.js 14 runs server components on a later React of its own.
  const { cache } = React as Partial<typeof React>
  if (!cache)
    throw new Error(
      `createSearchCache: expected a React with server components, got ${React.version}. Use React 19, or the Next.js app router`,
    )
  const slotOfRequest = cache((): { state?: State } => ({}))

  return {
    async load(input) {
      // After an `await`, not every runtime knows which request it is in.
      const slot = slotOfRequest()
      slot.state = schema.read(await input)
      return slot.state
    },
    get() {
      const slot = slotOfRequest()
      if (slot.state !== undefined) return slot.state
      // Outside a render, React keeps nothing from one call to the next.
      if (slot !== slotOfRequest()) {
        throw new Error(
          'createSearchCache: `get` was called outside the render of a server component. In a route handler or an action, use what `load` resolves with; in a client component, use useSearchParams',
        )
      }
      throw new Error(
        'createSearchCache: `get` was called before `load`. Await `load` in the page, and call `get` in a server component below it',
      )
    },
  }
}

import { defineSchema } from '@querent/core/schema'
import { amount } from './schema.ts'

/** What a price box holds, which may be spelled differently from the price (`49.`) or be no price at all (`-`). */
export interface Draft {
  readonly text: string
  readonly invalid: boolean
  /** The price in force while the box holds this text. */
  readonly price: number | null
}

// The field that reads the link also judges the box, so `shop.set` never gets a value that it would refuse.
const box = defineSchema({ amount })

/** The draft for newly typed text. Invalid text leaves the current price in force. */
export function typeDraft(text: string, current: number | null): Draft {
  const invalid = box.issues({ amount: text }).length > 0
  return { text, invalid, price: invalid ? current : box.read({ amount: text }).amount }
}

/** What the box shows: the draft, unless something else, such as Back, has changed the price since. */
export function showDraft(draft: Draft | undefined, price: number | null): Draft {
  return draft?.price === price ? draft : { text: String(price ?? ''), invalid: false, price }
}

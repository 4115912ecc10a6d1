import { expectTypeOf, it } from 'vitest'
import { defineSchema, integer, pickSchema, prefixSchema, text, type SchemaWith } from '../schema/index.ts'
import { keep, remember, type Extension } from './index.ts'

const shop = defineSchema({ q: text(), page: integer({ default: 1 }) })

it('keeps names, or a schema with its own keys', () => {
  const names: string[] = ['lang']
  expectTypeOf([keep(), keep(...names), keep(shop), keep(shop, { keys: ['q'], path: '/' })]).toEqualTypeOf<
    Extension[]
  >()
  keep(prefixSchema(shop, 'old.'), { path: (path) => expectTypeOf(path).toBeString() })
  // @ts-expect-error: no such key
  keep(shop, { keys: ['qq'] })
  // @ts-expect-error: that key was left out
  keep(pickSchema(shop, ['q']), { keys: ['page'] })
  // @ts-expect-error: names and a schema do not mix
  keep('lang', shop)
})

it('remembers the keys of any schema', () => {
  const paged: SchemaWith<{ page: number }> = shop
  expectTypeOf(remember(paged, { keys: ['page'], sticky: true })).toEqualTypeOf<Extension>()
  // @ts-expect-error: no such key
  remember(shop, { keys: ['qq'] })
})

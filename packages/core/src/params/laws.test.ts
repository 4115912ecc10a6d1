import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { URL as ReferenceUrl } from 'whatwg-url'
import { CHUNK_SIZE } from './chunk.ts'
import * as querent from './index.ts'
import { chunksOf } from './search-params.ts'
import { name, query, value } from './testing/arbitraries.ts'
import { anyStep, referenceParse, referencePrint, type Step } from './testing/reference.ts'

const { append, deleteOne, deleteValue, filter, format, from, merge, parse, rename, set, toggle, toRecord } = querent

const steps = fc.array(anyStep, { maxLength: 8 })

/** Runs `check` on every step from a parsed query. */
function forEveryStep(check: (before: querent.SearchParams, after: querent.SearchParams, step: Step) => void) {
  return fc.assert(
    fc.property(query, steps, (text, list) => {
      list.reduce((before, step) => {
        const after = before.pipe(step.update)
        check(before, after, step)
        return after
      }, parse(text))
    }),
  )
}

const valuesOf = (params: querent.SearchParams, key: string) =>
  [...params].filter(([other]) => other === key).map(([, item]) => item)

describe('1. the reference implementation', () => {
  it('has the same pairs and text after any updates', async () => {
    await fc.assert(
      fc.property(query, steps, (text, list) => {
        let params = parse(text)
        let pairs = referenceParse(text)
        for (const { update, model } of list) {
          params = params.pipe(update)
          pairs = model(pairs)
          expect([...params]).toEqual(pairs)
          expect(params.toString()).toBe(referencePrint(pairs))
          expect(params.size).toBe(pairs.length)
          for (const key of new Set(params.keys())) expect(params.getAll(key)).toEqual(valuesOf(params, key))
        }
      }),
    )
  })

  it('answers get, getAll and has alike', async () => {
    await fc.assert(
      fc.property(query, name, value, (text, key, item) => {
        const params = parse(text)
        const reference = new ReferenceUrl('x:').searchParams
        for (const pair of referenceParse(text)) reference.append(...pair)
        expect(params.get(key)).toBe(reference.get(key))
        expect(params.getAll(key)).toEqual(reference.getAll(key))
        expect(params.has(key)).toBe(reference.has(key))
        expect(params.has(key, item)).toBe(reference.has(key, item))
      }),
    )
  })
})

describe('2. immutability', () => {
  it('leaves every earlier version as it was', async () => {
    const picture = (params: querent.SearchParams) => [[...params], format(params), params.getAll('a').join()]
    await fc.assert(
      fc.property(query, steps, (text, list) => {
        const versions = [parse(text)]
        const pictures = [picture(versions[0])]
        for (const { update } of list) {
          versions.push(versions.at(-1).pipe(update))
          pictures.push(picture(versions.at(-1)))
        }
        expect(versions.map(picture)).toEqual(pictures)
      }),
    )
  })

  it('hands out frozen arrays', async () => {
    await fc.assert(
      fc.property(query, name, (text, key) => {
        const params = parse(text)
        const arrays = [params.getAll(key), ...params, ...params.entries(), ...Object.values(toRecord(params))]
        expect(arrays.filter((array) => !Object.isFrozen(array))).toEqual([])
      }),
    )
  })

  it('lets one update be applied again, to any version', async () => {
    await fc.assert(
      fc.property(query, query, anyStep, (one, other, { update, model }) => {
        for (const key of parse(one).pipe(update).keys()) parse(one).pipe(update).getAll(key)
        const twice = parse(other).pipe(update, update)
        expect([...twice]).toEqual(model(model(referenceParse(other))))
        for (const key of twice.keys()) expect(twice.getAll(key)).toEqual(valuesOf(twice, key))
      }),
    )
  })
})

describe('3. no change', () => {
  it('returns the same object exactly when the pairs stay the same', async () => {
    await forEveryStep((before, after, { update }) => {
      expect(after === before).toBe(after.toString() === before.toString())
      const again = after.pipe(update)
      expect(again === after).toBe(again.toString() === after.toString())
    })
  })
})

describe('4. stable arrays', () => {
  it('returns the same array for a name whose values stayed, whichever version is read first', async () => {
    await forEveryStep((before, after) => {
      for (const [index, key] of [...new Set([...before.keys(), 'absent'])].entries()) {
        if (JSON.stringify(valuesOf(before, key)) !== JSON.stringify(valuesOf(after, key))) continue
        const [first, second] = index % 2 ? [before, after] : [after, before]
        expect(first.getAll(key)).toBe(second.getAll(key))
      }
    })
  })

  it('keeps the arrays of two branches apart', () => {
    const trunk = parse('t=a&t=b&q=x')
    const array = trunk.getAll('t')
    expect(trunk.pipe(toggle('t', 'b')).getAll('t')).toEqual(['a'])
    expect(trunk.pipe(toggle('t', 'c')).getAll('t')).toEqual(['a', 'b', 'c'])
    expect(trunk.pipe(set('q', 'y')).getAll('t')).toBe(array)
  })
})

describe('5. shared storage', () => {
  const long = from(Array.from({ length: 1000 }, (_, index) => [index % 2 ? 'tag' : `n${index}`, index]))
  const changeOne = [
    (index: number) => toggle('tag', index * 2 + 1),
    (index: number) => toggle('tag', index * 2),
    (index: number) => append(`n${index}`, 'new'),
    (index: number) => set(`n${index * 2}`, 'new'),
    (index: number) => deleteOne('tag', index * 2 + 1),
    (index: number) => deleteValue(`n${index * 2}`, index * 2),
    (index: number) => merge({ [`n${index * 2}`]: 'new' }),
    (index: number) => rename(`n${index * 2}`, 'renamed'),
    (index: number) => filter((item) => item !== `${index}`),
  ]

  it('copies at most two chunks to change one pair of a long query', async () => {
    await fc.assert(
      fc.property(fc.constantFrom(...changeOne), fc.nat(499), (change, index) => {
        const old = new Set(chunksOf(long))
        const copied = chunksOf(long.pipe(change(index))).filter((chunk) => !old.has(chunk))
        expect(copied.length).toBeGreaterThan(0)
        expect(copied.length).toBeLessThanOrEqual(2)
      }),
    )
  })

  it('copies at most two chunks to merge a long list with one value changed', async () => {
    const ids = Array.from({ length: 1000 }, (_, index) => index)
    const before = from({ id: ids })
    const old = new Set(chunksOf(before))
    await fc.assert(
      fc.property(fc.nat(999), (index) => {
        const after = before.pipe(merge({ id: ids.with(index, -1) }))
        expect(chunksOf(after).filter((chunk) => !old.has(chunk)).length).toBeLessThanOrEqual(2)
      }),
      { numRuns: 25 },
    )
  })

  it('never leaves a chunk empty or too long, or two neighbours that would fit in one', async () => {
    await forEveryStep((_, after) => {
      const sizes = chunksOf(after).map(({ pairs }) => pairs.length)
      expect(sizes.filter((size) => size === 0 || size > CHUNK_SIZE)).toEqual([])
      expect(sizes.filter((size, index) => size + sizes[index + 1] <= CHUNK_SIZE)).toEqual([])
    })
  })

  it('stays compact after thousands of toggles', () => {
    let params = long
    for (let step = 0; step < 5000; step++) params = params.pipe(toggle('tag', (step * 7919) % 1500))
    expect(chunksOf(params).length).toBeLessThanOrEqual((2 * params.size) / CHUNK_SIZE + 1)
  })
})

describe('6. addresses', () => {
  it('formats to a query in which a URL finds exactly the same pairs', async () => {
    await fc.assert(
      fc.property(query, steps, fc.boolean(), (text, list, readable) => {
        for (const params of [parse(text), parse(text).pipe(...list.map(({ update }) => update))]) {
          const formatted = format(params, { readable })
          expect([...new ReferenceUrl(`?${formatted}`, 'https://example.com/').searchParams]).toEqual([...params])
          expect([...parse(formatted)]).toEqual([...params])
        }
      }),
    )
  })
})

describe('7. ordinary names', () => {
  it('treats the names of Object.prototype like any other', async () => {
    const special = fc.constantFrom(...Object.getOwnPropertyNames(Object.prototype))
    await fc.assert(
      fc.property(special, fc.array(fc.string(), { minLength: 2 }), (key, values) => {
        expect(querent.empty.has(key)).toBe(false)
        expect(toRecord(querent.empty)[key]).toBeUndefined()
        const params = from({ [key]: values })
        expect(params.getAll(key)).toEqual(values)
        expect(Object.entries(toRecord(params))).toEqual([[key, values]])
        expect(from(toRecord(params))).toEqual(params)
        expect([...params.pipe(merge({ [key]: 'x' }), querent.dedupe(), querent.pick(key))]).toEqual([[key, 'x']])
      }),
    )
  })
})

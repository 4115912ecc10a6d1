import { describe, expect, it } from 'vitest'
import { custom } from '../index.ts'
import { readX, writeX } from '../testing/one-field.ts'

describe('custom', () => {
  const countries = new Map([['fr', { code: 'fr' }]])
  const country = custom({ parse: (code) => countries.get(code), print: ({ code }) => code, expected: 'a country' })
  const url = custom({ parse: (text) => new URL(text), print: String })

  it('hands out the very object that parse returns, unfrozen', () => {
    expect(readX(country, 'x=fr').value).toBe(countries.get('fr'))
    expect(Object.isFrozen(countries.get('fr'))).toBe(false)
  })

  it('gives an issue when parse returns undefined or throws', () => {
    expect(readX(country, 'x=zz').issues).toMatchObject([{ message: 'x: expected a country, got "zz"' }])
    expect(readX(url, 'x=zz').issues).toMatchObject([{ message: 'x: expected a valid value (Invalid URL), got "zz"' }])
  })

  it.each([null, NaN, new Date(NaN)])('gives an issue when parse returns %s', (result) => {
    expect(readX(custom({ parse: () => result, print: String }), 'x=a')).toMatchObject({ value: null, issues: [{}] })
  })

  it('does not parse blank text', () => {
    expect(readX(custom({ parse: Number, print: String }), 'x=+')).toEqual({ value: null, issues: [] })
  })

  it('drops outer spaces only if parse refuses them', () => {
    expect(readX(country, 'x=+fr+').value).toEqual({ code: 'fr' })
    expect(readX(custom({ parse: String, print: String }), 'x=+a').value).toBe(' a')
  })

  it('writes class instances, and a Set in an order of its own', () => {
    const letters = custom({ parse: (text) => new Set(text), print: (set) => [...set].sort().join('') })
    expect(writeX(url, new URL('https://a.example/'))).toBe('x=https://a.example/')
    expect(writeX(letters, new Set('ba'))).toBe('x=ab')
  })

  it('keeps what reads back if it rounds, and still refuses what it cannot print', () => {
    const tenths = custom({ parse: Number, print: (value) => value.toFixed(1), rounds: true, default: 2 })
    expect([writeX(tenths, 1.26), writeX(tenths, 2.04, 'x=1')]).toEqual(['x=1.3', ''])
    expect(readX(tenths, 'x=1.26').value).toBe(1.3)
    expect(() => writeX(tenths, '1')).toThrow('x: expected a valid value, got "1"')
  })

  it('refuses to write half an emoji, which would read back as something else', () => {
    expect(() => writeX(custom({ parse: String, print: String }), '\ud83d')).toThrow(/^x: expected/)
  })

  it('refuses to write a value that print loses a part of', () => {
    const day = custom({ parse: (text) => new Date(text), print: (value) => value.toISOString().slice(0, 10) })
    const words = custom({ parse: (text) => new Set(text.split(' ')), print: (set) => [...set].join(' ') })
    expect(() => writeX(day, new Date('2026-02-28T09:30Z'))).toThrow(/^x: expected/)
    expect(() => writeX(words, new Set(['a b']))).toThrow(/^x: expected/)
  })
})

import { expect, it } from 'vitest'
import { createRouter } from 'vue-router'
import { createRouter as createRouter4 } from 'vue-router-4'
import { version } from 'vue-router/package.json'

const major = process.env['VUE_ROUTER_MAJOR'] ?? '5'

it(`runs these tests against Vue Router ${major}`, () => {
  expect(version.split('.')[0]).toBe(major)
  expect(Object.is(createRouter, createRouter4)).toBe(major === '4')
})

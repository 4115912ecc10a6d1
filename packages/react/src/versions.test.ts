import { version as tanstackVersion } from '@tanstack/react-router/package.json'
import { createElement, version as react } from 'react'
import { version as reactDom } from 'react-dom'
import { version as reactRouterVersion } from 'react-router/package.json'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { reactRouter } from './routers/testing/react-router.ts'

const { REACT_MAJOR = '19' } = process.env
const REACT_ROUTER = REACT_MAJOR === '18' ? '6.4' : '8'

test(`these tests run on React ${REACT_MAJOR} and React Router ${REACT_ROUTER}`, () => {
  expect([react, reactDom].map((version) => version.split('.')[0])).toEqual([REACT_MAJOR, REACT_MAJOR])
  expect(reactRouterVersion).toMatch(new RegExp(`^${REACT_ROUTER}\\.`))
})

test('the router runs on that same React', () => {
  expect(renderToString(createElement(reactRouter.StaticRouter, { location: '/' }, 'page'))).toBe('page')
})

test('TanStack Router is at its oldest version beside React 18, and only there', () => {
  expect(tanstackVersion === '1.120.0').toBe(REACT_MAJOR === '18')
})

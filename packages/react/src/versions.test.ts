import { createElement, version as react } from 'react'
import { version as reactDom } from 'react-dom'
import { StaticRouter } from 'react-router'
import { version as reactRouter } from 'react-router/package.json'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

const { REACT_MAJOR = '19', REACT_ROUTER_MAJOR = '8' } = process.env

test(`these tests run on React ${REACT_MAJOR} and React Router ${REACT_ROUTER_MAJOR}`, () => {
  const majors = [react, reactDom, reactRouter].map((version) => version.split('.')[0])
  expect(majors).toEqual([REACT_MAJOR, REACT_MAJOR, REACT_ROUTER_MAJOR])
})

test('the router runs on that same React', () => {
  expect(renderToString(createElement(StaticRouter, { location: '/' }, 'page'))).toBe('page')
})

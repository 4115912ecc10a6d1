import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import { version } from 'vue'
import { version as routerVersion } from 'vue-router/package.json'
import { peerDependencies } from '../package.json'

const oldest = process.env['VUE_VERSIONS'] === 'oldest'

it(`runs these tests against the ${oldest ? 'oldest' : 'newest'} supported versions`, () => {
  expect(mount({ render: () => null }).vm.$.appContext.app.version).toBe(version)
  expect(peerDependencies.vue.startsWith(`^${version}`)).toBe(oldest)
  expect(peerDependencies['vue-router'].startsWith(`^${routerVersion}`)).toBe(oldest)
})

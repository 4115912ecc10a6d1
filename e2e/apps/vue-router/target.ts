import {
  cannot,
  clientOnly,
  notApplicable,
  otherHistoryOf,
  viteCommands,
  withCodecOf,
  type Target,
} from '../../harness/target.ts'

const common = { ...viteCommands, base: '/app', walkHas: ['loader'], looseRedirects: true } as const
// Without the codec, Vue Router's own parser warns of a stray `%` in development builds.
const plain = { ...common, routerWarnings: /Error decoding/ }
const shallow = cannot('Guards run on every navigation.')
const web = { shallow, static: notApplicable('Vue Router does not prerender; see Nuxt.') }
const hash = { shallow, ...clientOnly, ...otherHistoryOf('vue-router') }
const webCodec = { ...web, ...withCodecOf('vue-router') }
const hashCodec = { ...withCodecOf('vue-router-hash'), ...hash }

/** The app on a web history, without the codec. */
export const webHistory = { ...plain, mode: 'path', marks: web } as const

export default [
  { ...webHistory, name: 'vue-router', port: 4150, browsers: ['chromium', 'firefox', 'webkit'] },
  { ...common, name: 'vue-router-codec', port: 4151, mode: 'path', marks: webCodec, variant: true },
  { ...plain, name: 'vue-router-hash', port: 4152, mode: 'hash', marks: hash, variant: true },
  { ...common, name: 'vue-router-hash-codec', port: 4153, mode: 'hash', marks: hashCodec, variant: true },
] satisfies Target[]

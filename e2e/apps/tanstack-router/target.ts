import { clientOnly, otherHistoryOf, viteCommands, withCodecOf, type Target } from '../../harness/target.ts'

const common = { ...viteCommands, base: '/app', walkHas: ['loader'], marks: clientOnly } as const
const codec = { ...clientOnly, ...withCodecOf('tanstack-router') }
const hash = { ...clientOnly, ...otherHistoryOf('tanstack-router') }

export default [
  { ...common, name: 'tanstack-router', port: 4130, mode: 'path' },
  { ...common, name: 'tanstack-router-codec', port: 4131, mode: 'path', marks: codec, variant: true },
  { ...common, name: 'tanstack-router-hash', port: 4132, mode: 'hash', marks: hash, variant: true },
] satisfies Target[]

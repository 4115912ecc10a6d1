import { clientOnly, viteCommands, type Target } from '../../harness/target.ts'

const common = { ...viteCommands, base: '/app', marks: clientOnly }

export default [
  { ...common, name: 'tanstack-router', port: 4130, mode: 'path' },
  { ...common, name: 'tanstack-router-codec', port: 4131, mode: 'path', variant: true },
  { ...common, name: 'tanstack-router-hash', port: 4132, mode: 'hash', variant: true },
] satisfies Target[]

import type { Config } from '@react-router/dev/config'

export default { basename: '/app/', buildDirectory: 'dist' } satisfies Config

import type { Target } from '../../harness/target.ts'
import { webHistory } from '../vue-router/target.ts'

export default [
  {
    ...webHistory,
    name: 'vue-router-4.2',
    port: 4360,
    build: `node ../../harness/stage.ts vue-router && ${webHistory.build}`,
    sources: 'dist/apps/vue-router',
  },
] satisfies Target[]

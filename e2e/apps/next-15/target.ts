import { cannot, notApplicable, type Target } from '../../harness/target.ts'
import { appRouter } from '../next-app/target.ts'
import { shapes } from '../next-shapes/target.ts'

function staged(app: string, newest: Omit<Target, 'name' | 'port'>, port: number): Target {
  const enter = `export PATH="$PWD/node_modules/.bin:$PATH" && cd dist/${app}/dist/apps/${app}`
  return {
    ...newest,
    name: `${app}-15`,
    port,
    build: `node ../next-oldest/stage.ts ${app} && ${enter} && next build --no-lint`,
    start: `${enter} && ${newest.start}`,
  }
}

const marks = {
  ...appRouter.marks,
  'kept-alive': notApplicable("This version's React has no `Activity`."),
  'prototype-names': cannot('Next.js 15 answers 500 when a page awaits `searchParams` with the name `constructor`.'),
}

export default [staged('next-app', { ...appRouter, variant: true, marks }, 4323), staged('next-shapes', shapes, 4324)]

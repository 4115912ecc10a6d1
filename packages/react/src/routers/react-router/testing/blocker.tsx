import { useEffect, useLayoutEffect, useState } from 'react'
import type { Blocker } from 'react-router'
import { dataRouter, open } from '../../testing/apps.tsx'
import { createGate } from '../../testing/mount.tsx'
import { reactRouter } from '../../testing/react-router.ts'

/** Opens an app whose first page blocks navigations to this query. */
export async function openBlocking(search: string, url = '/a') {
  const blockers: Blocker[] = []
  const registered = createGate()
  function A() {
    const blocker = reactRouter.useBlocker(({ nextLocation }) => nextLocation.search === search)
    useLayoutEffect(() => void blockers.push(blocker), [blocker])
    // The router registers a blocker in the effects of its second render.
    const [again, setAgain] = useState(false)
    useEffect(() => (again ? registered.open() : setAgain(true)), [again])
    return null
  }
  const app = await open(dataRouter('browser'), { url, A })
  await registered.opened
  return { ...app, blocker: () => blockers.at(-1)! }
}

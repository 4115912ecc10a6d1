import { useEffect, useState } from 'react'
import type { Blocker } from 'react-router'
import { dataRouter, open } from '../../testing/apps.tsx'
import { eventually } from '../../testing/mount.tsx'
import { reactRouter } from '../../testing/react-router.ts'

/** Opens an app whose first page blocks navigations to this query. */
export async function openBlocking(search: string, url = '/a') {
  const blockers: Blocker[] = []
  function A() {
    const blocker = reactRouter.useBlocker(({ nextLocation }) => nextLocation.search === search)
    // The router registers a blocker in the effects of its second render.
    const [again, setAgain] = useState(false)
    useEffect(() => void (again ? blockers.push(blocker) : setAgain(true)), [again, blocker])
    return null
  }
  const app = await open(dataRouter('browser'), { url, A })
  await eventually(() => blockers).not.toHaveLength(0)
  return { ...app, blocker: () => blockers.at(-1)! }
}

import * as React from 'react'
import { KeptPage } from './pages.tsx'

// Bundlers refuse an import that is missing, as this one is before React 19.2.
const Activity = Reflect.get(React, 'Activity') as typeof React.Activity | undefined

/** `/kept` for routers that unmount what they leave. It goes beside the outlet, and the route itself renders nothing. */
export function KeptRoute({ active }: { active: boolean }) {
  const [visited, setVisited] = React.useState(active)
  if (active && !visited) setVisited(true)
  if (!Activity) return null
  return <Activity mode={active ? 'visible' : 'hidden'}>{visited && <KeptPage />}</Activity>
}

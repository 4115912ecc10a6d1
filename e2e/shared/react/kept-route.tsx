import { Activity, useState } from 'react'
import { KeptPage } from './pages.tsx'

/** `/kept` for routers that unmount what they leave. It goes beside the outlet, and the route itself renders nothing. */
export function KeptRoute({ active }: { active: boolean }) {
  const [visited, setVisited] = useState(active)
  if (active && !visited) setVisited(true)
  return <Activity mode={active ? 'visible' : 'hidden'}>{visited && <KeptPage />}</Activity>
}

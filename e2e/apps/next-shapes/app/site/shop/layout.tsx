import type { ReactNode } from 'react'
import { Provider } from '../../shell.tsx'

export default function Layout({ children }: { children: ReactNode }) {
  return <Provider>{children}</Provider>
}

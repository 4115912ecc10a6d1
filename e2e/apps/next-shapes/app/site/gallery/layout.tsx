import type { ReactNode } from 'react'
import { Provider } from '../../shell.tsx'

export default function Layout({ children, modal }: { children: ReactNode; modal: ReactNode }) {
  return (
    <Provider>
      {modal}
      {children}
    </Provider>
  )
}

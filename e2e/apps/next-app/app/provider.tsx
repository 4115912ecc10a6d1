'use client'

import { SearchParamsProvider } from '@querent/react/next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import extensions from '../../../shared/extensions.ts'
import { HrefLinks } from '../../../shared/react/index.ts'

/** Extensions are functions, so a client component passes them. */
export function Provider({ children }: { children: ReactNode }) {
  return (
    <SearchParamsProvider extensions={extensions}>
      <Links />
      {children}
    </SearchParamsProvider>
  )
}

export function Links() {
  return (
    <HrefLinks
      link={(href, label) => (
        <Link href={href} prefetch={false}>
          {label}
        </Link>
      )}
    />
  )
}

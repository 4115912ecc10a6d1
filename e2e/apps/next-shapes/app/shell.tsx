'use client'

import { defineSchema, text } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'
import { SearchParamsProvider } from '@querent/react/next'
import { useTranslations } from 'next-intl'
import { Suspense, type ReactNode } from 'react'
import extensions from '../../../shared/extensions.ts'
import { Link, usePathname, useRouter } from '../i18n/routing.ts'
import { signOut } from './actions.ts'
import { NextProbe } from './probe.tsx'

const search = defineSchema({ q: text({ default: '' }) }, { writes: { q: { shallow: false } } })

export function Provider({ children }: { children: ReactNode }) {
  return (
    <SearchParamsProvider extensions={extensions}>
      <Suspense>
        <NextProbe />
      </Suspense>
      {children}
    </SearchParamsProvider>
  )
}

export function Header() {
  const [{ q }, update] = useSearchParams(search)
  return (
    <header>
      <h2>{useTranslations()('language')}</h2>
      <input aria-label="Find" value={q} onChange={(event) => update({ q: event.target.value })} />
      <Link href="/list?q=b" locale="fr" prefetch={false}>
        In French
      </Link>
      <Link href="/server" locale="fr" prefetch={false}>
        Remembered
      </Link>
      <Suspense>
        <LanguageSwitch />
      </Suspense>
      <form action={signOut}>
        <button>Sign out</button>
      </form>
    </header>
  )
}

function LanguageSwitch() {
  const router = useRouter()
  const path = usePathname()
  return <button onClick={() => router.replace(path + location.search, { locale: 'fr' })}>Switch to French</button>
}

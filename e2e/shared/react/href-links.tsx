'use client'

import { useSearchHref } from '@querent/react'
import { Fragment, type ReactNode } from 'react'
import { hrefLinks } from '../links.ts'
import { filters, shelf } from '../schema.ts'

/** The links that `useSearchHref` makes, each rendered by `link` with the router's own component. */
export function HrefLinks({ link, base }: { link: (href: string, label: string) => ReactNode; base?: string }) {
  return hrefLinks(useSearchHref(filters), useSearchHref(shelf), base).map(({ label, to }) => (
    <Fragment key={label}>{link(to, label)}</Fragment>
  ))
}

import { useSearchParams } from '@querent/react'
import type { ComponentProps, MouseEvent } from 'react'
import { focusResults } from '../shared/focus.ts'
import { isPlainClick, linkTo } from '../shared/links.ts'
import { shop } from '../shared/schema.ts'

/** One update makes both the link's address and its click, so a new tab shows the same page. */
export function PageLink({ page, ...attributes }: { page: number } & ComponentProps<'a'>) {
  const [params] = useSearchParams()
  const [, update] = useSearchParams(shop)
  const turn = shop.set({ page })

  function follow(event: MouseEvent) {
    if (!isPlainClick(event)) return
    event.preventDefault()
    focusResults()
    update(turn)
  }

  return <a {...attributes} href={linkTo(location.pathname, params, turn)} onClick={follow} />
}

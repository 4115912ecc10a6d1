'use client'

import type { Address, Navigation, Outcome } from '@querent/core/store'
import { useInsertionEffect, useState, type ReactElement } from 'react'
import { useHref, useLocation, useNavigate, useNavigation, useNavigationType, useRevalidator } from 'react-router'
import { FedProvider, type RouterProviderProps } from '../fed-provider.tsx'
import { createWriteLog } from './adapter.ts'
import { useCatchUp } from './use-catch-up.ts'

/**
 * Connects the hooks below it to React Router. It goes inside the router: in the root route, or around `<Routes>`. Its
 * props are the store's options.
 *
 * @example
 * import { Outlet } from 'react-router'
 *
 * const Root = () => (
 *   <SearchParamsProvider history="push">
 *     <Outlet />
 *   </SearchParamsProvider>
 * )
 */
export function SearchParamsProvider(props: RouterProviderProps): ReactElement {
  const location = useLocation()
  const action = useNavigationType()
  const navigate = useNavigate()
  const dataRouter = useDataRouter(useHref(location.pathname))

  const [log] = useState(() => createWriteLog(location))
  useInsertionEffect(() => log.commit(location, action), [log, location, action])
  const catchUp = useCatchUp(location)

  async function write(query: string, { history, scroll, shallow }: Navigation): Promise<Outcome | void> {
    const draft = catchUp.draft()
    if (draft && !log.has(draft)) return 'cancelled'

    const { hash, state, mask } = location
    const own = log.add(query, !!dataRouter && !scroll)
    try {
      // Without a pathname, the router keeps the one that it has.
      await navigate(
        { search: query && `?${query}`, hash },
        {
          replace: history === 'replace',
          state,
          preventScrollReset: !scroll,
          ...(mask && { mask }),
          ...(shallow && { defaultShouldRevalidate: false }),
        },
      )
    } catch (error) {
      own.drop()
      throw error
    }
    // A declarative router never scrolls.
    if (scroll && !dataRouter) scrollTo(0, 0)
    await catchUp.wait(own.drop)
    own.assume()
  }

  const address = { path: location.pathname, query: location.search.slice(1), phase: dataRouter?.phase }
  return <FedProvider {...props} address={address} amend={log.amend} beforeWrite={catchUp.wait} write={write} />
}

/** What a data router is doing; `undefined` in a declarative router. `href` is the current page's. */
function useDataRouter(href: string): Pick<Address, 'phase'> | undefined {
  let target, revalidation
  // These hooks throw in a declarative router, on every render alike, and nothing public tells the two kinds apart.
  try {
    target = useNavigation().location?.pathname
    revalidation = useRevalidator().state
  } catch {
    return undefined
  }
  // Unlike `useLocation`, both the target and `href` have the basename. Whether a navigation on this path is a push
  // shows only when it arrives, and a shallow write would cut a revalidation short.
  if (target !== undefined) return { phase: trimPath(target) === trimPath(href) ? 'busy' : 'leaving' }
  return { phase: revalidation === 'loading' ? 'busy' : undefined }
}

/** A path without the `#` of hash routing, or a trailing slash. */
function trimPath(href: string): string {
  return href.replace(/^.*#|\/$/g, '')
}

'use client'

import { useSearchParams } from 'next/navigation.js'
import { Suspense, useId, useState, type ReactElement, type ReactNode } from 'react'
import { readServedQuery, ServedQueryProvider } from '../served-query.tsx'

/** Filled in while a server renders, from the first sibling to the last. */
interface Request {
  /** What Next's hook gave. While prerendering it suspends, and gives nothing. */
  seen?: string
  /** What the HTML says that it was rendered with. */
  served?: string | undefined
}

/** Gives the hooks below it the request's query in a render for that request, and none in a prerender. */
export function RequestQuery({ children }: { readonly children?: ReactNode }): ReactElement {
  const name = `querent${useId()}`
  const [request] = useState((): Request => (typeof document === 'undefined' ? {} : { served: readServedQuery(name) }))

  return (
    <>
      <Suspense>
        <ReadRequest request={request} />
      </Suspense>
      <Declare name={name} request={request} />
      <ServedQueryProvider query={() => request.served}>{children}</ServedQueryProvider>
    </>
  )
}

function ReadRequest({ request }: { readonly request: Request }): null {
  Object.assign(request, { seen: useSearchParams().toString() })
  return null
}

/**
 * When Next resumes a prerendered shell, `ReadRequest` runs again and this does not. The query then stays unknown, as
 * the shell says: one store cannot hydrate from two queries.
 */
function Declare({ name, request }: { readonly name: string; readonly request: Request }): ReactElement | null {
  if (typeof document === 'undefined') Object.assign(request, { served: request.seen })
  return request.served === undefined ? null : <meta name={name} content={request.served} />
}

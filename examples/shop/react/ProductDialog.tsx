import { useSearchParams } from '@querent/react'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import { focusProduct } from '../shared/focus.ts'
import { productFacts } from '../shared/labels.ts'
import { fetchProduct } from '../shared/results.ts'
import { details } from '../shared/schema.ts'
import shoes from '../shared/shoes.svg?no-inline'

export function ProductDialog({ name }: { name: string }) {
  const [, update] = useSearchParams(details)
  const { data, error } = useQuery({ queryKey: ['product', name], queryFn: () => fetchProduct(name), retry: false })
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    dialog.current?.showModal()
    return () => focusProduct(name)
  }, [name])

  return (
    <dialog ref={dialog} closedby="any" aria-labelledby="product" onClose={() => update({ product: null })}>
      <form method="dialog">
        <h2 id="product">{name}</h2>
        <button aria-label="Close" />
      </form>
      {data ? (
        <>
          <svg aria-hidden="true" style={{ color: data.paint }}>
            <use href={`${shoes}#${data.shape}`} />
          </svg>
          <dl>
            {productFacts(data).map(({ term, text }) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
        </>
      ) : (
        <p role="status">{data === null ? 'No product has this name.' : (error?.message ?? 'Loading…')}</p>
      )}
    </dialog>
  )
}

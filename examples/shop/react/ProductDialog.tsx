import { useSearchParams } from '@querent/react'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef } from 'react'
import { closeOnBackdrop } from '../shared/clicks.ts'
import { focusProduct } from '../shared/focus.ts'
import { productFacts } from '../shared/labels.ts'
import { fetchProduct } from '../shared/results.ts'
import { details } from '../shared/schema.ts'

export function ProductDialog({ name }: { name: string }) {
  const [, update] = useSearchParams(details)
  const { data, error } = useQuery({ queryKey: ['product', name], queryFn: () => fetchProduct(name) })
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    dialog.current?.showModal()
    return () => focusProduct(name)
  }, [name])

  return (
    <dialog ref={dialog} aria-labelledby="product" onClose={() => update({ product: null })} onClick={closeOnBackdrop}>
      <form method="dialog">
        <header>
          <h2 id="product">{name}</h2>
          <button aria-label="Close" />
        </header>
        {data ? (
          <>
            <svg aria-hidden="true" style={{ color: data.paint }}>
              <use href={`#${data.shape}`} />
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
      </form>
    </dialog>
  )
}

import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { formValidator, pickSchema } from '@querent/core/schema'
import { useSearchParams } from '@querent/react'
import { useForm } from 'react-hook-form'
import { orders } from './orders'

const panel = pickSchema(orders, ['q', 'items'])
const resolver = standardSchemaResolver(formValidator(panel))

export function Panel() {
  const [{ q, items }, update] = useSearchParams(panel, { history: 'push' })
  const values = { q, items: { min: items?.min ?? '', max: items?.max ?? '' } }
  const { register, handleSubmit, formState } = useForm({ resolver, values })
  return (
    <form onSubmit={handleSubmit((patch) => update(patch, { debounce: 0 }))}>
      <input {...register('q')} />
      <input {...register('items.min')} />
      <input {...register('items.max')} />
      <p role="alert">{formState.errors.items?.min?.message ?? formState.errors.items?.max?.message}</p>
      <button>Apply</button>
    </form>
  )
}

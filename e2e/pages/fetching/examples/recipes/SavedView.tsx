import { empty } from '@querent/core'
import { useSearchParams } from '@querent/react'
import { shop } from './shop'

export function SavedView({ name }: { name: string }) {
  const [state, update] = useSearchParams(shop)
  const save = () => localStorage.setItem(`view:${name}`, empty.pipe(shop.set({ ...state, page: 1 })).toString())
  const apply = () => update(shop.read(localStorage.getItem(`view:${name}`) ?? ''), { history: 'push', debounce: 0 })
  return (
    <>
      <button onClick={save}>Save as {name}</button>
      <button onClick={apply}>Show {name}</button>
    </>
  )
}

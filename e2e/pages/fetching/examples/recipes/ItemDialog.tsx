import { useSearchParams } from '@querent/react'
import { useEffect, useRef } from 'react'
import { useNavigate } from 'react-router'
import { details } from './details'

export function ItemDialog() {
  const [{ item }, update] = useSearchParams(details)
  const navigate = useNavigate()
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => (item === null ? dialog.current?.close() : dialog.current?.showModal()), [item])

  const close = () => update({ item: null })
  async function buy() {
    await close()
    navigate(`/basket/${item}`)
  }

  return (
    <>
      <button onClick={() => update({ item: 7 })}>Open</button>
      <dialog ref={dialog} aria-label={`Item ${item}`} onClose={close}>
        <button onClick={close}>Close</button>
        <button onClick={buy}>Buy</button>
      </dialog>
    </>
  )
}

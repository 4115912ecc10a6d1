import { useState } from 'react'
import { showDraft, typeDraft, type Draft } from '../shared/price-draft.ts'

interface Props {
  label: string
  price: number | null
  onChange: (price: number | null) => void
}

export function PriceBox({ label, price, onChange }: Props) {
  const [draft, setDraft] = useState<Draft>()
  const { text, invalid } = showDraft(draft, price)

  function type(text: string) {
    const next = typeDraft(text, price)
    setDraft(next)
    onChange(next.price)
  }

  return (
    <div className="price-box">
      <input
        inputMode="decimal"
        aria-label={`${label} price`}
        aria-invalid={invalid}
        placeholder={label}
        value={text}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {invalid && <small role="alert">Try 80 or 79.50</small>}
    </div>
  )
}

import { productCount } from '../shared/labels.ts'
import type { FacetOption } from '../shared/search.ts'

interface Props<T> {
  legend: string
  layout: 'rows' | 'tiles'
  options: readonly FacetOption<T>[]
  ticked: readonly T[]
  onToggle: (value: T) => void
}

export function FacetGroup<T extends string | number>({ legend, layout, options, ticked, onToggle }: Props<T>) {
  return (
    <fieldset className={layout}>
      <legend>{legend}</legend>
      {options.map(({ value, count }) => (
        <label key={value} className={count === 0 ? 'none' : undefined}>
          <input
            type="checkbox"
            aria-label={`${value}, ${productCount(count)}`}
            checked={ticked.includes(value)}
            onChange={() => onToggle(value)}
          />
          <span>{value}</span>
          <small>{count}</small>
        </label>
      ))}
    </fieldset>
  )
}

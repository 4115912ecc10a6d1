import { facetLabel } from '../shared/labels.ts'
import type { Counts } from '../shared/results.ts'

interface Props<T> {
  legend: string
  layout: 'rows' | 'tiles'
  options: readonly T[]
  counts: Counts | undefined
  ticked: readonly T[]
  onToggle: (value: T) => void
}

export function FacetGroup<T extends string | number>({ legend, layout, options, counts, ticked, onToggle }: Props<T>) {
  return (
    <fieldset className={layout}>
      <legend>{legend}</legend>
      {options.map((value) => (
        <label key={value} className={counts?.[value] === 0 ? 'none' : undefined}>
          <input
            type="checkbox"
            aria-label={facetLabel(value, counts?.[value])}
            checked={ticked.includes(value)}
            onChange={() => onToggle(value)}
          />
          <span>{value}</span>
          <small>{counts?.[value]}</small>
        </label>
      ))}
    </fieldset>
  )
}

import { useSearchForm } from '@querent/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Since } from './recipe/Since.tsx'
import { BRANDS, options, shop, VIEWS } from './shop.ts'

function NativeForm() {
  const { values, errors, endErrors, set, dirty, apply, revert } = useSearchForm(shop, options)
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        void apply()
      }}
    >
      <label>
        Search <input value={values.q} onChange={(event) => set({ q: event.target.value })} />
      </label>
      <label>
        Count{' '}
        <input
          type="number"
          value={values.count}
          onChange={(event) => set({ count: event.target.value })}
          onBlur={() => options.manual || errors.count || revert('count')}
        />
      </label>
      <label>
        Size <input type="number" value={values.size ?? ''} onChange={(event) => set({ size: event.target.value })} />
      </label>
      <label>
        Weight{' '}
        <input
          inputMode="decimal"
          value={values.weight ?? ''}
          onChange={(event) => set({ weight: event.target.value })}
        />
      </label>
      <label>
        Level <input type="range" value={values.level} onChange={(event) => set({ level: event.target.value })} />
      </label>
      <label>
        Day <input type="date" value={values.day ?? ''} onChange={(event) => set({ day: event.target.value })} />
      </label>
      <label>
        At <input type="datetime-local" value={values.at ?? ''} onChange={(event) => set({ at: event.target.value })} />
      </label>
      <label>
        Since <Since />
      </label>
      <label>
        View{' '}
        <select aria-label="View" value={values.view ?? ''} onChange={(event) => set({ view: event.target.value })}>
          <option value="">Any</option>
          {VIEWS.map((view) => (
            <option key={view}>{view}</option>
          ))}
        </select>
      </label>
      <label>
        In stock{' '}
        <input type="checkbox" checked={values.stock} onChange={(event) => set({ stock: event.target.checked })} />
      </label>
      {BRANDS.map((brand) => (
        <label key={brand}>
          {brand}{' '}
          <input
            type="checkbox"
            checked={values.brand.includes(brand)}
            onChange={(event) =>
              set({
                brand: event.target.checked
                  ? [...values.brand, brand]
                  : values.brand.filter((other) => other !== brand),
              })
            }
          />
        </label>
      ))}
      <label>
        From{' '}
        <input
          aria-invalid={!!endErrors.price?.min}
          value={values.price.min ?? ''}
          onChange={(event) => set({ price: { ...values.price, min: event.target.value } })}
        />
      </label>
      <label>
        To{' '}
        <input
          aria-invalid={!!endErrors.price?.max}
          value={values.price.max ?? ''}
          onChange={(event) => set({ price: { ...values.price, max: event.target.value } })}
        />
      </label>
      <p id="errors">{Object.values(errors).join('; ')}</p>
      <p id="dirty">{dirty && 'Not applied'}</p>
      <button>Apply</button>
      <button type="button" onClick={() => revert()}>
        Revert
      </button>
    </form>
  )
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <NativeForm />
  </StrictMode>,
)

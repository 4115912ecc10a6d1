'use client'

import { createForm } from '@querent/core/binding'
import type { FormEndErrors, FormEntries, FormErrors, FormOptions, FormValues } from '@querent/core/binding'
import type { Schema, SchemaWith } from '@querent/core/schema'
import type { WriteOptions, WriteResult } from '@querent/core/store'
import { useCallback, useState, useSyncExternalStore } from 'react'
import { useLatest } from './use-latest.ts'
import { useView } from './use-view.ts'

const NO_ERRORS = {}

/** What `useSearchForm` returns. The functions keep their identity for the life of the component. */
export interface UseSearchForm<State> {
  /** What the inputs show: each field's entry, exactly as it was given, or else its state. */
  readonly values: FormValues<State, string>
  /** The message of each key whose entry is invalid. */
  readonly errors: FormErrors<State>
  /** For each range with an invalid end, that end's message, as in `endErrors.price?.min`. */
  readonly endErrors: FormEndErrors<State>
  /** Whether any entry is unwritten. */
  readonly dirty: boolean
  /** Takes what inputs gave, and writes what is valid unless the form is `manual`. It never throws. */
  readonly set: (entries: FormEntries<State>, options?: WriteOptions) => void
  /** Writes the entries now, in one navigation. While there is an error it writes nothing, and is `failed`. */
  readonly apply: (options?: WriteOptions) => Promise<WriteResult>
  /** Drops the entries of these keys, or of all if none is named, so that their inputs show the state. */
  readonly revert: (...keys: readonly (keyof State)[]) => void
}

/**
 * Binds inputs to a schema's fields. What a person types stays as typed, and reaches the state when it is valid.
 *
 * @example
 * const shop = defineSchema({ size: integer({ min: 10 }) })
 * function Size() {
 *   const { values, errors, set } = useSearchForm(shop)
 *   return <input value={values.size ?? ''} title={errors.size} onChange={(event) => set({ size: event.target.value })} />
 * }
 */
export function useSearchForm<State>(argument: SchemaWith<State>, options?: FormOptions): UseSearchForm<State> {
  const schema = argument as Schema<State>
  const [store, view] = useView()
  const latest = useLatest({ store, schema, options })
  const [form] = useState(() =>
    createForm(
      () => latest.current,
      () => view.read(latest.current.store).params,
      view.write,
    ),
  )

  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [store.watch(listener), form.watch(listener)]
      return () => stops.forEach((stop) => stop())
    },
    [store, form],
  )
  const snapshot = useSyncExternalStore(
    subscribe,
    () => form.read(view.read(store).params, schema),
    () => form.read(store.getServerSnapshot().params, schema),
  )
  const { values, errors, endErrors = NO_ERRORS, dirty } = snapshot
  const { set, apply, revert } = form
  return { values: values as FormValues<State, string>, errors, endErrors, dirty, set, apply, revert }
}

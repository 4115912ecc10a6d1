import { set } from '@querent/core'
import { Suspense } from 'react'
import { describe, expect, test } from 'vitest'
import { useSearchHref } from '../../index.ts'
import { eventually } from '../testing/mount.tsx'
import { isReactRouter6, reactRouter } from '../testing/react-router.ts'
import { openDataApp } from './testing/data-app.tsx'

const { Form, useActionData, useLocation } = reactRouter

/** React never finishes rendering `?q=new`, until a form has been posted. */
function Slow() {
  const { search } = useLocation()
  const answer = useActionData() as string
  if (search === '?q=new' && !answer) throw new Promise(() => {})
  return <data>{answer}</data>
}

const LiveForm = () => <Form method="post" action={useSearchHref()([])} replace />

async function open(form) {
  const element = (
    <Suspense>
      {form}
      <Slow />
    </Suspense>
  )
  return openDataApp({ url: '/shop?q=old', action: () => 'Saved', element })
}

async function postAt(app, search) {
  await eventually(() => location.search).toBe(search)
  document.querySelector('form')!.requestSubmit()
  await eventually(app.answer).toBe('Saved')
}

// Version 6.4 renders a navigation at once.
describe.skipIf(isReactRouter6)('a form that is posted before React has rendered a new query', () => {
  test("takes the old query back, also after the router's own navigation", async () => {
    const app = await open(<Form method="post" />)
    void app.router.navigate('?q=new', { replace: true })
    await postAt(app, '?q=new')
    expect(location.search).toBe('?q=old')
  })

  test('keeps a write if its action comes from useSearchHref', async () => {
    const app = await open(<LiveForm />)
    const entries = history.length
    void app.update(set('q', 'new'))
    await postAt(app, '?q=new')
    await app.expectAt('/shop?q=new')
    expect(history.length).toBe(entries)
  })
})

// What the tests of Vue Router and of Nuxt share: the pages /a and /b, which reach the query through a Pinia store.
import { eventually, type App } from '../harness/app.ts'
import { test } from '../harness/fixtures.ts'

/** Waits for the store's ref, state, settled state and form to show these values, and gives where it was filled. */
export async function expectStore(app: App, page: number, price: object | null = null): Promise<string> {
  const read = async () => JSON.parse((await app.page.getByTestId('store').textContent())!)
  await eventually(async () => (await read()).slice(0, -1)).toEqual([page, { page, price }, { page, price }, page])
  return (await read()).at(-1)
}

export function testStoreAcrossPages(): void {
  test('a Pinia store outlives the page that first used it', async ({ app, page }) => {
    await app.open('/a?page=2')
    await expectStore(app, 2)
    await app.startNavigating('/b?page=7')
    await app.expectOutput('name', 'b')
    await expectStore(app, 7)

    await page.getByRole('button', { name: 'Next by ref' }).click()
    await app.expectAt('/b?page=8')
    await page.getByRole('button', { name: 'Next by state' }).click()
    await app.expectAt('/b?page=9')
    await page.getByRole('button', { name: 'Next by form' }).click()
    await app.expectAt('/b?page=10')
    await expectStore(app, 10)
  })
}

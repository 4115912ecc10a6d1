import { brand, size, where } from './expected.ts'
import { expect, expectProducts, expectQuery, facet, link, listRequests, test } from './fixtures.ts'

test('a damaged link is mended before the first request, and gets nothing from the memory', async ({ page }) => {
  await page.goto('./')
  await facet(page, 'Ostrel').click()
  await expectProducts(page, where(brand('Ostrel')))

  const requests = listRequests(page)
  for (const damaged of [
    '?brand=Marlo&amp;size=42',
    '??brand=Marlo&size=42',
    '?brand%3DMarlo%26size%3D42',
    '?Brand=Marlo&size=42).',
  ]) {
    await page.goto(damaged)
    await expectProducts(page, where(brand('Marlo'), size(42)))
    await expectQuery(page, '?brand=Marlo&size=42')
    expect(requests.splice(0), damaged).toEqual(['?brand=Marlo&size=42'])
  }
})

test('a damaged link to a product opens it', async ({ page }) => {
  const { name } = where()[0]!
  await page.goto(`?ref=mail&amp;${new URLSearchParams({ product: name })}`)
  await expect(page.getByRole('dialog', { name })).toBeVisible()
})

test("an unknown path leads to its own framework's list, and keeps the query", async ({ page }, { project }) => {
  for (const path of ['foo', 'index.html', 'sizes/42']) {
    await page.goto(`${path}?size=36`)
    await expect(page).toHaveURL(`/${project.name}/?size=36`)
    await expectProducts(page, where(size(36)))
    await expect(link(page, project.name === 'react' ? 'React' : 'Vue')).toHaveAttribute('aria-current', 'page')
  }
})

test('the root, and a path without its slash, lead to a page and keep the query', async ({ page }, { project }) => {
  await page.goto('/?size=47')
  await expect(page).toHaveURL('/react/?size=47')
  await expectProducts(page, where(size(47)))

  await page.goto(`/${project.name}?size=36`)
  await expect(page).toHaveURL(`/${project.name}/?size=36`)
  await expectProducts(page, where(size(36)))
})

import { brand, costs, inStock, size, where } from './expected.ts'
import { button, expect, expectProducts, expectQuery, facet, link, queryView, test } from './fixtures.ts'

test('ticking facets, Back, Forward, reload and a new tab all show the right products', async ({ page, context }) => {
  const steps = [
    { query: '', products: where() },
    { tick: 'Marlo', query: '?brand=Marlo', products: where(brand('Marlo')) },
    { tick: 'Ostrel', query: '?brand=Marlo&brand=Ostrel', products: where(brand('Marlo', 'Ostrel')) },
    { tick: 38, query: '?brand=Marlo&brand=Ostrel&size=38', products: where(brand('Marlo', 'Ostrel'), size(38)) },
    { tick: 'Marlo', query: '?brand=Ostrel&size=38', products: where(brand('Ostrel'), size(38)) },
    { tick: 46, query: '?brand=Ostrel&size=38&size=46', products: where(brand('Ostrel'), size(38, 46)) },
  ]
  async function expectStep({ query, products }: (typeof steps)[number], tab = page) {
    await expectQuery(tab, query)
    await expectProducts(tab, products)
    await expect(queryView(tab).locator('code')).toHaveText(query)
    const ticked = [...new URLSearchParams(query).values()]
    await expect(tab.locator('label:has(:checked) > span')).toHaveText(ticked)
  }

  await page.goto('./')
  for (const step of steps) {
    if (step.tick) await facet(page, step.tick).click()
    await expectStep(step)
  }
  for (const step of steps.toReversed().slice(1)) {
    await page.goBack()
    await expectStep(step)
  }
  for (const step of steps.slice(1)) {
    await page.goForward()
    await expectStep(step)
  }

  await page.reload()
  await expectStep(steps.at(-1)!)
  const tab = await context.newPage()
  await tab.goto(page.url())
  await expectStep(steps.at(-1)!, tab)
  await page.goBack()
  await expectStep(steps.at(-2)!)
})

test('a link fills in every control and the typed state', async ({ page }) => {
  await page.goto('?q=boot&brand=marlo&brand=Wendow&size=42&price=50..200&stock&sort=-price')

  const products = where(brand('Marlo', 'Wendow'), size(42), costs(50, 200), inStock, ({ kind }) =>
    kind.endsWith('boot'),
  )
  await expectProducts(
    page,
    products.toSorted((a, b) => b.price - a.price),
  )
  await expect(page.getByRole('searchbox')).toHaveValue('boot')
  await expect(facet(page, 'Marlo')).toBeChecked()
  await expect(page.getByLabel('Min price')).toHaveValue('50')
  await expect(page.getByLabel('Max price')).toHaveValue('200')
  await expect(page.getByRole('switch')).toBeChecked()
  await expect(page.getByRole('definition')).toHaveText([
    '"boot"',
    '["Marlo", "Wendow"]',
    '[42]',
    '{ min: 50, max: 200 }',
    'true',
    '[{ by: "price", direction: "desc" }]',
    '1',
  ])
})

test('switching framework keeps the query', async ({ page }, { project }) => {
  const [here, other] = project.name === 'react' ? ['React', 'Vue'] : ['Vue', 'React']
  await page.goto('?ref=a%20b')
  await expect(link(page, here)).toHaveAttribute('aria-current', 'page')
  await facet(page, 'Tarnby').click()
  await link(page, other).click()

  await expect(page).toHaveURL(`/${other.toLowerCase()}/?ref=a%20b&brand=Tarnby`)
  await expect(link(page, other)).toHaveAttribute('aria-current', 'page')
  await expectProducts(page, where(brand('Tarnby')))
  await page.goBack()
  await expect(link(page, here)).toHaveAttribute('aria-current', 'page')
  await expect(button(page, 'Remove Tarnby')).toBeVisible()
})

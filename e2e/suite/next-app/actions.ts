import { eventually, type App } from '../../harness/app.ts'

export const untilNextSees = (app: App, page: string): Promise<void> =>
  eventually(() => app.page.evaluate(() => probe.router!.page)).toBe(page)

/** Closes the gate, and makes server actions wait at it. */
export async function holdActions(app: App): Promise<void> {
  await app.page.route(/\/action(\?|$)/, async (route) => {
    if (route.request().method() === 'POST') await app.page.evaluate(() => probe.gate.pass())
    await route.continue()
  })
  await app.closeGate()
}

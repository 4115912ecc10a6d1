import type { PlaywrightTestConfig } from '@playwright/test'
import { chromium } from './browsers.ts'

/** The settings that the shop's tests and those in `pages/` share. */
export const pageTests = {
  testDir: 'tests',
  forbidOnly: !!process.env['CI'],
  retries: 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: chromium,
} satisfies PlaywrightTestConfig

/** A server for a development build, which alone has React's and Vue's warnings, and StrictMode's double rendering. */
export function developmentServer(command: string, url: string): NonNullable<PlaywrightTestConfig['webServer']> {
  return { command, url, env: { NODE_ENV: 'development' }, timeout: 120_000 }
}

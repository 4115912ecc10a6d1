import type { PlaywrightWorkerOptions } from '@playwright/test'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

type BrowserOptions = Partial<PlaywrightWorkerOptions>

/** The program that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findProgram(setting: string, ...names: string[]): string | undefined {
  const directories = (process.env['PATH'] ?? '').split(delimiter)
  const candidates = names.flatMap((name) => directories.map((directory) => join(directory, name)))
  return process.env[setting] || candidates.find((path) => existsSync(path))
}

// The headless shell opens a page for a third of the work that the whole browser needs.
const chromiumPath = findProgram('CHROMIUM_PATH', 'chromium-headless-shell', 'chromium', 'chromium-browser')
const firefoxPath = findProgram('FIREFOX_PATH', 'firefox-esr', 'firefox')

/** Playwright's `use` options for the installed Chromium, or for Playwright's own if there is none. */
export const chromium: BrowserOptions = {
  browserName: 'chromium',
  launchOptions: {
    ...(chromiumPath && { executablePath: chromiumPath }),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    // With this flag, which Playwright passes, there is no limit on history calls.
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  },
}

/** The same for Firefox. An installed one is driven over WebDriver BiDi, which is what the channel selects. */
export const firefox: BrowserOptions = {
  browserName: 'firefox',
  ...(firefoxPath && { channel: 'moz-firefox' }),
  launchOptions: {
    ...(firefoxPath && { executablePath: firefoxPath }),
    firefoxUserPrefs: {
      // The preferences recommended for automation lift the limit on history calls.
      'remote.prefs.recommended': false,
      // A fifth of the default. The driver is slow to report each call, and the flood's control makes them all.
      'dom.navigation.navigationRateLimit.count': 200,
      'app.normandy.enabled': false,
      'app.update.disabledForTesting': true,
      'browser.region.network.url': '',
      'datareporting.policy.dataSubmissionEnabled': false,
      'dom.push.connection.enabled': false,
      'extensions.update.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
    },
  },
}

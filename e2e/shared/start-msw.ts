// Starts MSW with no handlers. Where there is no service worker it wraps `fetch`, and passes each request on as a `Request`.
import { setupWorker } from 'msw/browser'

Object.assign(window, { mocking: setupWorker().start({ quiet: true, onUnhandledFrame: 'bypass' }) })

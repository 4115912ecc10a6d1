// WebKit allows 100 history calls in 10 s, the fewest of any browser. 25 at once and then one per 200 ms make at most
// 77, which leaves some for the app's own navigations.
const BURST = 25
const INTERVAL = 200

/** With `retryDelay`, about 33 s: longer than any browser goes on refusing history calls. */
export const MAX_ATTEMPTS = 20

/** The time of the next write, after `calls` history calls at `now`. It lies in the past while the burst lasts. */
export function spend(nextWrite: number, calls: number, now: number): number {
  return Math.max(nextWrite, now - BURST * INTERVAL) + calls * INTERVAL
}

export function retryDelay(attempts: number): number {
  return Math.min(50 * 2 ** attempts, 2000)
}

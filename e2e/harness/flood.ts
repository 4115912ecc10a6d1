// The functions here that touch the page are sent to it as text, so they use nothing from outside themselves.

/**
 * Moves the slider from 1 to 900, 60 levels a second. As under a real pointer, a page that falls behind skips levels, so
 * the drag ends on time. It gets at least every fourth.
 */
export async function dragSlider(): Promise<void> {
  const slider = document.querySelector('input[type=range]')!
  const start = performance.now()
  const FRAME = 1000 / 60
  for (let level = 0; level < 900;) {
    await new Promise((resolve) => setTimeout(resolve, start + (level + 1) * FRAME - performance.now()))
    const due = Math.floor((performance.now() - start) / FRAME)
    level = Math.min(Math.max(due, level + 1), level + 4, 900)
    // React ignores an event whose value was assigned through the element's own setter.
    Reflect.set(HTMLInputElement.prototype, 'value', level, slider)
    slider.dispatchEvent(new Event('input', { bubbles: true }))
  }
}

export const ROUTE_AFTER_DRAG = '/list?level=900'

/** The control: makes history calls as fast as it can, and tells whether the browser ignored or refused one. */
export function hitsHistoryLimit(): boolean {
  for (let call = 0; call < 3000; call++) {
    try {
      History.prototype.replaceState.call(history, { ...history.state, call }, '')
    } catch (error) {
      return (error as Error).name === 'SecurityError'
    }
    if (history.state.call !== call) return true
  }
  return false
}

/** The most calls that fall in any 10 s. */
export function busiestWindow(times: readonly number[]): number {
  return Math.max(0, ...times.map((start) => times.filter((time) => time >= start && time <= start + 10_000).length))
}

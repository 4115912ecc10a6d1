// A reload, Back or Forward shows a page as it was, so `remember` adds nothing to a document that one of them loaded.

/**
 * The document's load, recorded once the user has changed or left its page. A store that opens after that was opened by
 * a link, and not by the reload.
 */
let leftBehind: PerformanceEntry | undefined

function pageLoad(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined
}

/** Whether the user is still where a reload, Back or Forward has loaded this document. */
export function isReloaded(): boolean {
  const load = pageLoad()
  return (
    (load?.type === 'reload' || load?.type === 'back_forward') && load !== leftBehind && load.name === location.href
  )
}

export function noteUserWentOn(): void {
  leftBehind = pageLoad()
}

// The path names the example. Each kit is loaded only on its own pages.
const PAGES: Record<string, () => Promise<unknown>> = {
  mui: async () => (await import('./mui.tsx')).showOne(),
  'two-tables': async () => (await import('./mui.tsx')).showTwo(),
  'ag-grid': () => import('./ag-grid.tsx'),
  'hook-form': async () => await import('./hook-form.tsx'),
  primevue: async () => (await import('./primevue.ts')).showTable(),
  ranges: async () => (await import('./primevue.ts')).showRanges(),
  'vee-validate-4': async () => (await import('./vee-validate.ts')).show(4),
  'vee-validate-5': async () => (await import('./vee-validate.ts')).show(5),
}

await PAGES[location.pathname.slice(1)]?.()

export {}

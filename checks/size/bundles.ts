import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

export interface Bundle {
  /** Minified and gzipped. */
  readonly bytes: number
  /** The source files that contribute code. */
  readonly modules: readonly string[]
}

/** Bundles an app that keeps these exports of these modules, with its framework and router left out. */
export async function bundle(
  imports: Record<string, string>,
  resolveDir: string = import.meta.dirname,
): Promise<Bundle> {
  const contents = Object.entries(imports)
    .map(([specifier, names]) => `export { ${names} } from '${specifier}'`)
    .join('\n')
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom', 'vue', 'react-router', '@tanstack/react-router', 'next', 'vue-router'],
    // Without this, esbuild finds the workspace's tsconfig.json, whose paths lead to the source.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  })
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs))
  return {
    bytes: gzipSync(outputFiles[0]!.contents, { level: 9 }).length,
    modules: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path),
  }
}

const FIELDS = 'defineSchema, text, integer, list, oneOf, boolean'

function typed(framework: 'react' | 'vue', hooks = ''): Record<string, string> {
  return { '@querent/core/schema': FIELDS, [`@querent/${framework}`]: `useSearchParams, ${hooks}` }
}

const withProvider = (router: string) => ({ ...typed('react'), [`@querent/react/${router}`]: 'SearchParamsProvider' })

/** What apps typically import. */
export const APPS = {
  value: { '@querent/core': 'parse, toggle, deleteValue, setAll' },
  'untyped React hook': { '@querent/core': 'toggle', '@querent/react': 'useSearchParams' },
  'untyped Vue composable': { '@querent/core': 'toggle', '@querent/vue': 'useSearchParams' },
  'React `useSearchParam`': { '@querent/core/schema': 'integer', '@querent/react': 'useSearchParam' },
  'Vue `useSearchParam`': { '@querent/core/schema': 'integer', '@querent/vue': 'useSearchParam' },
  'typed React hook': typed('react'),
  'typed Vue composable': typed('vue'),
  'typed React hook, React Router': withProvider('react-router'),
  'typed React hook, TanStack Router': withProvider('tanstack-router'),
  'typed React hook, Next.js app router': withProvider('next'),
  'typed React hook, Next.js pages router': withProvider('next-pages'),
  'typed Vue composable, Vue Router': { ...typed('vue'), '@querent/vue/vue-router': 'searchParamsPlugin' },
  'typed React hook, `useSettledSearchParams`': typed('react', 'useSettledSearchParams'),
  'typed React hook, `useSearchForm`': typed('react', 'useSearchForm'),
  'typed React hook, `useTableState`': { ...typed('react'), '@querent/react/tanstack-table': 'useTableState' },
  'typed React hook, `useSearchHref`': typed('react', 'useSearchHref'),
  'typed React hook, `keep`': { ...typed('react'), '@querent/core/extensions': 'keep' },
  'typed React hook, `remember`': { ...typed('react'), '@querent/core/extensions': 'remember' },
  'typed React hook, `log`': { ...typed('react'), '@querent/core/extensions': 'log' },
  'typed Vue composable, `useSettledSearchParams`': typed('vue', 'useSettledSearchParams'),
  'typed Vue composable, `useSearchForm`': typed('vue', 'useSearchForm'),
  'typed Vue composable, `useTableState`': { ...typed('vue'), '@querent/vue/tanstack-table': 'useTableState' },
} as const

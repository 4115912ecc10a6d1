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

/** What apps typically import. */
export const APPS = {
  value: { '@querent/core': 'parse, toggle, deleteValue, setAll' },
  'untyped React hook': { '@querent/core': 'toggle', '@querent/react': 'useSearchParams' },
  'untyped Vue composable': { '@querent/core': 'toggle', '@querent/vue': 'useSearchParams' },
  'typed React hook': { '@querent/core/schema': FIELDS, '@querent/react': 'useSearchParams' },
  'typed Vue composable': { '@querent/core/schema': FIELDS, '@querent/vue': 'useSearchParams' },
} as const

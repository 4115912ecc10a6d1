import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Converter } from 'typedoc'

/** The built declarations of every entry, which carry the doc comments, with the specifier that users import. */
const specifiers = new Map(
  ['core', 'react', 'vue'].flatMap((name) => {
    const folder = join(import.meta.dirname, '../packages', name)
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    return Object.entries(exports)
      .map(([subpath, target]) => [target.import ?? target.default ?? target, `@querent/${name}${subpath.slice(1)}`])
      .filter(([file]) => file.endsWith('.js'))
      .map(([file, specifier]) => [join(folder, file.replace(/js$/, 'd.ts')), specifier])
  }),
)

function nameModulesBySpecifier(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.fileName
    reflection.name = specifiers.get(file) ?? reflection.name
  })
}

export default {
  name: 'API',
  entryPoints: [...specifiers.keys()],
  tsconfig: 'tsconfig.api.json',
  plugin: ['typedoc-plugin-markdown', nameModulesBySpecifier],
  out: 'api',
  router: 'module',
  entryFileName: 'index',
  flattenOutputFiles: true,
  readme: 'none',
  disableSources: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  useHTMLEncodedBrackets: true,
  parametersFormat: 'table',
  // Helper types stay unexported on purpose, since every export is kept for good.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
}

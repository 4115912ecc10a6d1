// The path is /FRAMEWORK/EXAMPLE. Getting started brings its own entry files.
const [, framework, example = ''] = location.pathname.split('/')

if (example === 'getting-started') {
  if (framework === 'react') await import('../examples/getting-started/main.tsx')
  else await import('../examples/getting-started/main.ts')
} else {
  const { show } = framework === 'react' ? await import('./react.tsx') : await import('./vue.ts')
  show(example)
}

export {}

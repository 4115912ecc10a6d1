packages:
  - packages/*
  - packages/react/oldest
  - packages/vue/oldest
  - examples/*
  - e2e
  - e2e/apps/*
  - e2e/pages/*
  - bench
  - checks
  - docs

# One command is enough in a fresh clone: `pnpm run X` installs first, and runs on the Node that it installed.
verifyDepsBeforeRun: install
nodeVersion: 24.20.0
allowBuilds: { node: true, '@parcel/watcher': false, '@swc/core': false, esbuild: false, sharp: false, vue-demi: false }
permissions:
  '@tanstack/react-router': { skills: false }
  '@tanstack/react-table': { skills: false }
  '@tanstack/vue-table': { skills: false }
  tsdown: { skills: false }
  vue-router: { skills: false }

# It imports this package without declaring it.
packageExtensions:
  react-router-dom@6.4.0: { dependencies: { '@remix-run/router': 1.0.0 } }

catalog:
  '@tanstack/react-router': ^1.171.0
  '@types/react': ^19.2.0
  '@types/react-dom': ^19.2.0
  '@vitejs/plugin-react': ^6.3.1
  '@vitejs/plugin-vue': ^6.1.2
  msw: ^3.0.13
  next: ^16.5.2
  next-intl: ^4.16.2
  nuxt: ^4.7.1
  react: ^19.3.1
  react-dom: ^19.3.1
  react-router: ^8.5.5
  vite: ^8.4.4
  vue: ^3.5.48
  vue-router: ^5.7.6

export default { build: { rolldownOptions: { input: 'vite-entry.js', output: { entryFileNames: 'app.mjs' } } } }

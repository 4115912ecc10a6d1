// Vite is only the static host here: it serves the files, and answers 404 for all else.
export default { appType: 'mpa' }

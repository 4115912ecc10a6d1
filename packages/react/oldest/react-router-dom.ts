export * from 'react-router-dom'
export { StaticRouter } from 'react-router-dom/server.js'

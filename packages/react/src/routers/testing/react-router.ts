import * as installed from 'react-router'

/** Whether these tests run on the oldest supported version, 6.4. */
export const isReactRouter6 = !('createBrowserRouter' in installed)

/** All of React Router. Version 6 keeps the browser's half in react-router-dom. */
export const reactRouter = (
  isReactRouter6 ? await import('../../../oldest/react-router-dom.ts') : installed
) as typeof installed

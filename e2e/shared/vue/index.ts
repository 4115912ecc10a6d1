export { ItemPage, KeptPage, ListPage, OtherPage, StaticPage } from './pages.ts'
export { useRouterProbe } from './use-router-probe.ts'

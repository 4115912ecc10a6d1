export { ItemPage, KeptPage, ListPage, OtherPage, StaticPage } from './pages.tsx'
export { RouterProbe } from './router-probe.tsx'

export { HrefLinks } from './href-links.tsx'
export { ErrorPage, ItemPage, KeptPage, ListPage, OtherPage, StaticPage, WalkPage } from './pages.tsx'
export { RouterProbe } from './router-probe.tsx'

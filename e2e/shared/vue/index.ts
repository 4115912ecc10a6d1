export { default as HrefLinks } from './href-links.vue'
export { ItemPage, KeptPage, ListPage, OtherPage, StaticPage, WalkPage } from './pages.ts'
export { useRouterProbe } from './use-router-probe.ts'

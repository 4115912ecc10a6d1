export { SearchParamsProvider } from './provider.tsx'

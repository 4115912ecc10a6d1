export { default, loader } from './list.tsx'

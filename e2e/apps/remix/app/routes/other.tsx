export { OtherPage as default } from '../../../../shared/react/index.ts'
export { loader } from './list.tsx'

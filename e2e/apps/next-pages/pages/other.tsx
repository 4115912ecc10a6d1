export { OtherPage as default } from '../../../shared/react/index.ts'
export { getServerSideProps } from './list.tsx'

export { default, getServerSideProps } from './list.tsx'

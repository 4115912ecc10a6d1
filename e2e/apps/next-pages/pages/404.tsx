export { ErrorPage as default } from '../../../shared/react/index.ts'

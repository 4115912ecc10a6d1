export { StaticPage as default } from '../../../../shared/react/index.ts'

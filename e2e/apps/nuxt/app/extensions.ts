export { default } from '../../../shared/extensions.ts'

import { walk } from '../../../react-router/walk.ts'

export const loader = walk.loader
export const action = walk.action
export const ErrorBoundary = walk.ErrorBoundary
export default walk.Component

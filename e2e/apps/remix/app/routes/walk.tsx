import { Form, useActionData, useFetcher, useLoaderData, useLocation } from '@remix-run/react'
import { redirect } from 'react-router'
import { walkRoute } from '../../../../shared/react/walk-route.tsx'

const walk = walkRoute({ Form, redirect, useActionData, useFetcher, useLoaderData, useLocation })

export const loader = walk.loader
export const action = walk.action
export const ErrorBoundary = walk.ErrorBoundary
export default walk.Component

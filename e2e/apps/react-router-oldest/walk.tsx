import { Form, redirect, useActionData, useFetcher, useLoaderData, useLocation } from 'react-router-dom'
import { walkRoute } from '../../shared/react/walk-route.tsx'

const { Component, ErrorBoundary, ...data } = walkRoute(
  { Form, redirect, useActionData, useFetcher, useLoaderData, useLocation },
  '/app',
)

export const walk = { path: 'walk', element: <Component />, errorElement: <ErrorBoundary />, ...data }

import { Form, redirect, useActionData, useFetcher, useLoaderData, useLocation } from 'react-router'
import { walkRoute } from '../../shared/react/walk-route.tsx'

export const walk = walkRoute({ Form, redirect, useActionData, useFetcher, useLoaderData, useLocation })

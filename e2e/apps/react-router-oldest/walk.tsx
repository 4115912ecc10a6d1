import { Form, redirect, useFetcher, useLoaderData } from 'react-router-dom'
import { walkRoute } from '../../shared/react/walk-route.tsx'

// This version does not put the base before a redirect.
const { Component, ...data } = walkRoute({ Form, redirect: (to) => redirect(`/app${to}`), useFetcher, useLoaderData })

export const walk = { path: 'walk', element: <Component />, ...data }

'use client'

import { QueryPage } from '../../../shared/react/query-page.tsx'

export default function ErrorPage() {
  return <QueryPage name="error" />
}

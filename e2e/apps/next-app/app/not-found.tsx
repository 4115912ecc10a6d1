'use client'

import { QueryPage } from '../../../shared/react/query-page.tsx'

export default function NotFound() {
  return <QueryPage name="not found" />
}

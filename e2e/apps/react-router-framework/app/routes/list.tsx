import { redirect, useLoaderData, type LoaderFunctionArgs } from 'react-router'
import { ListPage } from '../../../../shared/react/index.ts'
import { asksForReport, REPORT } from '../../../../shared/report.ts'
import { filters } from '../../../../shared/schema.ts'

export function loader({ request }: LoaderFunctionArgs) {
  const state = filters.read(request)
  if (asksForReport(state)) throw redirect(REPORT)
  return state
}

export default function List() {
  return <ListPage loaded={useLoaderData<typeof loader>()} />
}

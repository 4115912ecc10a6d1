import { useLoaderData, type LoaderFunctionArgs } from 'react-router'
import { ListPage } from '../../../../shared/react/index.ts'
import { filters } from '../../../../shared/schema.ts'

export const loader = ({ request }: LoaderFunctionArgs) => filters.read(request)

export default function List() {
  return <ListPage loaded={useLoaderData<typeof loader>()} />
}

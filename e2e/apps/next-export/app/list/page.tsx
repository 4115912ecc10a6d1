import { ListPage } from '../../../../shared/react/index.ts'

export default function Page() {
  return <ListPage />
}

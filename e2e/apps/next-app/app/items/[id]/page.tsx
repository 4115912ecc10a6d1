import { ItemPage } from '../../../../../shared/react/index.ts'

export default function Page() {
  return <ItemPage />
}

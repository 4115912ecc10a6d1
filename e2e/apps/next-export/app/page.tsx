import { OtherPage } from '../../../shared/react/index.ts'

export default function Page() {
  return <OtherPage />
}

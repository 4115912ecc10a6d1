import { StaticPage } from '../../../../shared/react/index.ts'

export default function Page() {
  return <StaticPage />
}

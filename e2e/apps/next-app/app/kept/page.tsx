import { KeptPage } from '../../../../shared/react/index.ts'

export default function Page() {
  return process.env.CACHE_COMPONENTS ? <KeptPage /> : null
}

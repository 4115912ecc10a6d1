import { useRouter } from 'next/router'
import { OtherPage } from '../../../shared/react/index.ts'

/** A static page that waits for its query, as Next's docs advise. */
export default function Ready() {
  return useRouter().isReady ? <OtherPage /> : null
}

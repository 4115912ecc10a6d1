import { fromUrl } from '@querent/core'
import type { GetServerSideProps } from 'next'
import { asksForReport, REPORT } from '../../../shared/report.ts'
import { filters } from '../../../shared/schema.ts'

export { ListPage as default } from '../../../shared/react/index.ts'

export const getServerSideProps: GetServerSideProps = async ({ resolvedUrl }) => {
  const loaded = filters.read(fromUrl(resolvedUrl))
  if (loaded.page === 404) return { notFound: true }
  return asksForReport(loaded) ? { redirect: { destination: REPORT, permanent: false } } : { props: { loaded } }
}

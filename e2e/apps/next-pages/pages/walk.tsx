import { fromUrl } from '@querent/core'
import type { GetServerSideProps } from 'next'
import { detourOf } from '../../../shared/detours.ts'
import { filters } from '../../../shared/schema.ts'

export { WalkPage as default } from '../../../shared/react/index.ts'

export const getServerSideProps: GetServerSideProps = async ({ query, resolvedUrl }) => {
  const destination = detourOf(query['detour'])
  if (destination) return { redirect: { destination, permanent: false } }
  return { props: { loaded: filters.read(fromUrl(resolvedUrl)) } }
}

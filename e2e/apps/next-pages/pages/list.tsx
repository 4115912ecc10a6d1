import { fromUrl } from '@querent/core'
import type { GetServerSideProps } from 'next'
import { filters } from '../../../shared/schema.ts'

export { ListPage as default } from '../../../shared/react/index.ts'

export const getServerSideProps: GetServerSideProps = async ({ resolvedUrl }) => ({
  props: { loaded: filters.read(fromUrl(resolvedUrl)) },
})

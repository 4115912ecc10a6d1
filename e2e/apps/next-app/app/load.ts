import { notFound, redirect } from 'next/navigation'
import { setTimeout } from 'node:timers/promises'
import { filters, type Filters } from '../../../shared/schema.ts'

export interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

/**
 * What a server component reads. It takes as many milliseconds as the parameter `delay` says, `moved` redirects, and
 * `fault` fails.
 */
export async function load({ searchParams }: Props): Promise<Filters> {
  const query = await searchParams
  if (query['delay']) await setTimeout(Number(query['delay']))
  if (query['moved']) redirect('/list?page=6')
  if (query['fault'] === 'not found') notFound()
  if (query['fault']) throw new Error('A test has asked this page to fail.')
  return filters.read(query)
}

'use server'

import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { AFTER_POST } from '../../../../shared/detours.ts'
import { work } from './latency.ts'

export async function stay() {
  await work()
  revalidatePath('/walk')
}

export async function leave() {
  await work()
  redirect(AFTER_POST)
}

'use server'

import { redirect } from 'next/navigation'

export async function leave() {
  redirect('/items/7?q=x')
}

'use server'

import { redirect } from 'next/navigation'

export async function leave() {
  redirect('/items/7?q=x')
}

export async function stay() {
  redirect('/action')
}

export async function ask() {
  return 'yes'
}

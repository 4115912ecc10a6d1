'use server'

import { redirect } from 'next/navigation'
import { setTimeout } from 'node:timers/promises'

export async function leave() {
  redirect('/items/7?q=x')
}

export async function stay() {
  redirect('/action')
}

export async function ask() {
  return 'yes'
}

export async function poll() {
  await setTimeout(100)
}

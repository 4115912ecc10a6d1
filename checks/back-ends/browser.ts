import { JSDOM } from 'jsdom'

const { window } = new JSDOM()

/** The query that submitting these controls gives. */
export function submit(controls: string): string {
  const form = window.document.createElement('form')
  form.innerHTML = controls
  return new URLSearchParams([...new window.FormData(form)] as [string, string][]).toString()
}

/** The query as it reaches a server, after a browser has escaped what a request cannot hold. */
export function sent(query: string): string {
  return new URL(`http://localhost/?${query}`).search.slice(1)
}

import { inReact } from './react.tsx'
import { inVue } from './vue.ts'

// Longer than any contender's throttle.
const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 500))

/** For each contender, the renders that one click causes. */
export async function run(): Promise<[name: string, renders: string][]> {
  const rows: [string, string][] = []
  for (const [name, mount] of Object.entries({ ...inReact, ...inVue })) {
    history.replaceState(null, '', '/')
    const container = document.body.appendChild(document.createElement('div'))
    let renders = 0
    const unmount = mount(container, () => renders++)
    await settle()
    renders = 0
    container.querySelector('button')?.click()
    await settle()
    if (location.search !== '?p0=new' || container.textContent !== 'new') throw new Error(`${name} made no change`)
    rows.push([name, `${renders}`])
    unmount()
  }
  return rows
}

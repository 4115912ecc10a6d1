import { useSearchHref } from '@querent/react'
import { FRAMEWORKS } from '../shared/links.ts'

export function FrameworkSwitch() {
  const href = useSearchHref()

  return (
    <nav className="frameworks" aria-label="Framework">
      {FRAMEWORKS.map(({ name, base }) => (
        <a key={name} href={base + href([])} aria-current={name === 'React' && 'page'}>
          {name}
        </a>
      ))}
    </nav>
  )
}

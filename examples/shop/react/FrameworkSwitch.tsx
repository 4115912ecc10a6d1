import { useSearchParams } from '@querent/react'
import { FRAMEWORKS, linkTo } from '../shared/links.ts'

export function FrameworkSwitch() {
  const [params] = useSearchParams()

  return (
    <nav className="frameworks" aria-label="Framework">
      {FRAMEWORKS.map(({ name, path }) => (
        <a key={name} href={linkTo(path, params)} aria-current={name === 'React' && 'page'}>
          {name}
        </a>
      ))}
    </nav>
  )
}

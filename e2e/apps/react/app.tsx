import { Activity, useSyncExternalStore, type MouseEvent } from 'react'
import { LINKS } from '../../shared/links.ts'
import { plainRouter } from '../../shared/plain-router.ts'
import {
  HrefLinks,
  ItemPage,
  KeptPage,
  ListPage,
  OtherPage,
  RouterProbe,
  StaticPage,
  WalkPage,
} from '../../shared/react/index.ts'
import { filters } from '../../shared/schema.ts'

const follow = (to: string) => (event: MouseEvent) => {
  event.preventDefault()
  void plainRouter.navigate(to)
}

/** `url` is the one that the document was requested at. */
export function App({ url }: { url: URL }) {
  const first = plainRouter.pageName(url)
  const name = useSyncExternalStore(plainRouter.subscribe, plainRouter.pageName, () => first)
  return (
    <>
      <RouterProbe navigate={plainRouter.navigate} from={plainRouter.from} />
      <HrefLinks
        base={plainRouter.base}
        link={(to, label) => (
          <a href={to} onClick={follow(plainRouter.routeOf(to))}>
            {label}
          </a>
        )}
      />
      {LINKS.map(({ label, to }) => (
        <a key={to} href={plainRouter.href(to)} onClick={follow(to)}>
          {label}
        </a>
      ))}
      {name === 'list' && <ListPage />}
      {name === 'walk' && <WalkPage />}
      {name === 'items' && <ItemPage />}
      {name === 'other' && <OtherPage />}
      {name === 'server' && <ListPage loaded={filters.read(url)} />}
      {name === 'static' && <StaticPage />}
      {first === 'kept' && (
        <Activity mode={name === 'kept' ? 'visible' : 'hidden'}>
          <KeptPage />
        </Activity>
      )}
    </>
  )
}

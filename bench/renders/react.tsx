import { text } from '@querent/core/schema'
import { useSearchParam } from '@querent/react'
import { useQueryState } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { Fragment, type ComponentType, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { BrowserRouter, useSearchParams } from 'react-router'
import { NAMES, type Mount } from './contender.ts'

type UseParam = (name: string) => readonly [string | null, (value: string) => unknown]

function contender(useParam: UseParam, Provider: ComponentType<{ children: ReactNode }>): Mount {
  return (container, onRender) => {
    function Subscriber({ name }: { name: string }): ReactNode {
      const [value, setValue] = useParam(name)
      onRender()
      return <button onClick={() => setValue('new')}>{value}</button>
    }
    const root = createRoot(container)
    root.render(
      <Provider>
        {NAMES.map((name) => (
          <Subscriber key={name} name={name} />
        ))}
      </Provider>,
    )
    return () => root.unmount()
  }
}

const useQuerent: UseParam = (name) => useSearchParam(name, text())

const useReactRouter: UseParam = (name) => {
  const [params, setParams] = useSearchParams()
  return [params.get(name), (value) => setParams({ [name]: value })]
}

export const inReact: Record<string, Mount> = {
  'Querent, React': contender(useQuerent, Fragment),
  nuqs: contender(useQueryState, NuqsAdapter),
  'React Router `useSearchParams`': contender(useReactRouter, BrowserRouter),
}

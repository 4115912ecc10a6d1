import { Component, type ReactNode } from 'react'

interface Props {
  readonly run: () => void
  /** This component wraps its children, since a sibling that the server lacks would change their `useId`. */
  readonly children: ReactNode
}

/** Runs before React commits an update of its parent, and so before Next changes the history. No hook is that early. */
export class BeforeCommit extends Component<Props> {
  override getSnapshotBeforeUpdate(): null {
    this.props.run()
    return null
  }

  // React warns if `getSnapshotBeforeUpdate` is defined without this method.
  override componentDidUpdate(): void {}

  override render(): ReactNode {
    return this.props.children
  }
}

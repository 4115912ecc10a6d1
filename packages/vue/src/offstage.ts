import type { ComponentInternalInstance, SuspenseBoundary, VNode } from 'vue'

// These read the component tree, because `onDeactivated` comes only after a component's watchers have run, and no hook
// tells it that a Suspense is loading its successor.

/** Whether a `<KeepAlive>` above the component shows something else. */
export function isKeptAway(instance: ComponentInternalInstance): boolean {
  const { parent } = instance
  if (!parent) return false
  return (parent.type.name === 'KeepAlive' && !renders(parent.subTree, instance)) || isKeptAway(parent)
}

function renders({ component, suspense, children }: VNode, instance: ComponentInternalInstance): boolean {
  const branch = suspense?.pendingBranch ?? suspense?.activeBranch
  if (branch) return renders(branch, instance)
  if (component) return component === instance
  return Array.isArray(children) && children.some((child) => renders(child as VNode, instance))
}

/** Whether a `<Suspense>` above a component that is on screen is loading what will take its place. */
export function isBeingReplaced(instance: ComponentInternalInstance): boolean {
  let { suspense } = instance as { suspense?: SuspenseBoundary | null }
  while (suspense && !suspense.pendingBranch) suspense = suspense.parent
  return !!suspense
}

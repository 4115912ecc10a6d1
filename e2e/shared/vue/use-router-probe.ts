import { onMounted, watchEffect } from 'vue'
import { probe, type RouterHandle } from '../probe.ts'

/** Hands the router to the suite, and again when something that `describe` reads changes. For the root component. */
export function useRouterProbe(describe: () => RouterHandle): void {
  onMounted(() => watchEffect(() => void (probe.router = describe())))
}

import { onMounted, onUpdated, watch } from 'vue'
import { probe } from '../probe.ts'

/** Tells the probe of each render of the calling component, and of what a watcher in it would see. */
export function useRecord(component: string, read: () => string): void {
  const record = () => void probe.renders.push({ component, text: read() })
  onMounted(record)
  onUpdated(record)
  watch(read, record)
}

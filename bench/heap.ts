/** The bytes that are still reachable. */
export function heapUsed(): number {
  if (!globalThis.gc) throw new Error('run with node --expose-gc')
  // Once is not enough for what only weak references and finalizers held.
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The version of Next.js that runs in this browser. */
export function nextVersion(): string {
  return (window as { next?: { version?: string } }).next?.version ?? ''
}

/** Whether Next's copy of React keeps a deferred value waiting behind a suspended transition, as it may before 16.5. */
export function holdsDeferredValues(): boolean {
  const [major = 0, minor = 0] = nextVersion().split('.').map(Number)
  return major < 16 || (major === 16 && minor < 5)
}

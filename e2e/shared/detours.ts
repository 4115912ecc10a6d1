/** Where the loader or guard of `/walk` redirects, by the parameter `detour`. */
export const DETOURS = { here: '/walk?page=6', away: '/other?page=7' } as const

/** Where an action of `/walk` redirects when it is asked to leave. */
export const AFTER_POST = '/items/7?q=posted'

export function detourOf(name: unknown): string | undefined {
  return name === 'here' || name === 'away' ? DETOURS[name] : undefined
}

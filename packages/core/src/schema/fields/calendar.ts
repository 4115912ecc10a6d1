/** Whether the day exists. It is given as `2026-02-28` or, with a six-digit year, `+012026-02-28`. */
export function isRealDay(day: string): boolean {
  // Some engines refuse 30 February and others roll it over into March.
  return new Date(`${day}T00:00:00Z`).getUTCDate() === Number(day.slice(-2))
}

/** The choice that the text spells exactly, or else the only one that it spells but for case and outer spaces. */
export function findChoice<T extends string | number>(choices: readonly T[], text: string): T | undefined {
  const exact = (spelling: string) => choices.find((choice) => String(choice) === spelling)
  const found = exact(text)
  if (found !== undefined) return found
  const alike = choices.filter((choice) => String(choice).toLowerCase() === text.trim().toLowerCase())
  return alike.length === 1 ? alike[0] : exact(text.trim())
}

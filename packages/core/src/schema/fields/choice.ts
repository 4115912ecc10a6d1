/** The choice that the text spells exactly, or else the only one that it spells but for case and outer spaces. */
export function findChoice<T extends string | number>(choices: readonly T[], text: string): T | undefined {
  if (choices.includes(text as T)) return text as T
  const trimmed = text.trim()
  const alike = choices.filter((choice) => String(choice).toLowerCase() === trimmed.toLowerCase())
  return alike.length === 1 ? alike[0] : alike.find((choice) => String(choice) === trimmed)
}

/**
 * The choice that the text spells exactly, or else the only one that it spells but for case and outer spaces. A plus
 * that was not escaped arrives as a space, so `A+` is looked for before `A`.
 */
export function findChoice<T extends string | number>(choices: readonly T[], text: string): T | undefined {
  function spelledAs(spelling: string, plus: string): T | undefined {
    const spell = (choice: T): string => String(choice).replaceAll('+', plus)
    const alike = choices.filter((choice) => spell(choice).toLowerCase() === spelling.toLowerCase())
    return alike.length === 1 ? alike[0] : alike.find((choice) => spell(choice) === spelling)
  }
  if (choices.includes(text as T)) return text as T
  return spelledAs(text, ' ') ?? spelledAs(text.trimStart(), ' ') ?? spelledAs(text.trim(), '+')
}

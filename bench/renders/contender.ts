export const NAMES: string[] = Array.from({ length: 100 }, (_, index) => `p${index}`)

/** Shows a button for each name, which reads that parameter and sets it to `new`. Returns the function that unmounts. */
export type Mount = (container: HTMLElement, onRender: () => void) => () => void

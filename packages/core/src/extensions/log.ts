import type { Extension } from '../store/index.ts'
import { defineExtension, withNarration } from '../store/seam/index.ts'

/**
 * Prints a line for each update, navigation and result, with the reason for a wait or a cancel.
 *
 * @example
 * const open = () => createStore(browserHistory(), { extensions: [log()] })
 */
export function log(print: (line: string) => void = (line) => console.debug(line)): Extension {
  return defineExtension({ layers: [withNarration((line) => print(`querent: ${line}`))] })
}

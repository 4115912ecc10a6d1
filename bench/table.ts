/** Prints a Markdown table under a heading, as the performance page has them. */
export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n## ${title}\n\n${lines.join('\n')}`)
}

export function whole(number: number): string {
  return Math.round(number).toLocaleString('en')
}

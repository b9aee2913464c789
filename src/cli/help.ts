/** Formats the examples at the end of a command's help. */
export function examples(...lines: [command: string, purpose: string][]): string {
  return `\nExamples:\n${lines.map(([command, purpose]) => `  # ${purpose}\n  ${command}`).join('\n\n')}`;
}

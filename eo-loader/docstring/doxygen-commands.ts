const HINTS: [commands: string[], hint: string][] = [
  [['deprecated'], "Start a paragraph with 'Warning: ', as in 'Warning: Deprecated; use @.other instead.'"],
  [['warning', 'attention'], "Start the paragraph with 'Warning: '."],
  [['note'], "Start the paragraph with 'Note: '."],
  [['remark', 'remarks'], "Start the paragraph with 'Remark: '."],
  [['todo'], "Start the paragraph with 'TODO: '."],
  [['brief', 'details'], 'Remove it; the first paragraph is the summary.'],
  [['param'], "Describe the parameter in a doc after its ';'."],
  [['return', 'returns', 'retval'], "Describe the result in a doc after 'return: Type;'."],
  [['see', 'sa'], "Write 'See @Name'."],
  [['ref'], "Write '@Name'."],
  [['c', 'p', 'code', 'endcode'], "Write code as '$word' or '$[any text]'."],
  [['li'], "Start the line with '- '."],
  [['ingroup', 'internal'], 'Remove it.'],
];

/** The Doxygen commands that C programmers write in docs out of habit, and what to write instead. */
export const DOXYGEN_COMMANDS: ReadonlyMap<string, string> = new Map(
  HINTS.flatMap(([commands, hint]) => commands.map((command) => [command, hint])),
);

import { ERA } from '../era.ts';
import type { FileRule } from '../rule.ts';

const LIMIT = 120;

export const lineLength: FileRule = {
  code: 'style-line-length',
  since: ERA.v1_18,
  startFiles: () =>
    function* ({ source }) {
      for (let line = 1; line <= source.lineCount; line++) {
        const text = source.lineText(line).trimEnd();
        const length = text.length < LIMIT ? text.length : Array.from(text).length;
        // A URL on a line of its own cannot be wrapped.
        if (length < LIMIT || /^\s*\w+:\/\/\S+$/.test(text)) continue;
        yield {
          place: { file: source.name, line, column: LIMIT },
          length: length - LIMIT + 1,
          message: `The line has ${length} characters`,
          hint: `Keep lines under ${LIMIT}; a line break inside a paragraph changes nothing.`,
        };
      }
    },
};

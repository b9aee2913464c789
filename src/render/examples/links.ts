import { posix } from 'node:path';
import { lineAnchor } from '../../core/urls.ts';
import { symbolOfKey, tagKey } from '../../project/examples/keys.ts';
import type { Program } from '../../project/examples/types.ts';
import type { Project } from '../../project/project.ts';
import { markOutdated } from '../guides/outdated.ts';
import { highlight } from '../highlight/highlight.ts';
import type { Token } from '../highlight/roles.ts';
import { link, type Doc, type Link } from '../page/text.ts';

/** Highlights and links a program or a part of it. A name that the program defines itself is not the API's. */
export function programCode(project: Project, { uses }: Program, text: string): { lines: Token[][]; notice?: Doc } {
  const linked = highlight(text, 'c', (name) => {
    const key = [name, tagKey(name)].find((each) => uses.has(each));
    return key && symbolOfKey(project.names, key)?.url;
  });
  const { lines, notice } = markOutdated(project, linked, (name) => uses.has(name));
  return { lines, notice: notice && { kind: 'doc', tree: { type: 'root', children: [notice] } } };
}

export function exampleLineLink({ program, line }: { program: Program; line: number }): Link {
  return link(`${posix.basename(program.name)}:${line}`, `${program.url}#${lineAnchor(line)}`);
}

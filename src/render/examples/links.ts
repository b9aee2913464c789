import type { Program } from '../../project/examples/types.ts';
import type { Project } from '../../project/project.ts';

/** Gives the URL of each name that a program uses. A name that it defines itself is not the API's. */
export function programLinker({ names }: Project, { uses }: Program): (name: string) => string | undefined {
  return (name) => (uses.has(name) ? names.byCName(name)?.url : undefined);
}

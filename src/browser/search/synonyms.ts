/** Words that programmers use for one another. A reader often knows only one word of a group. */
import { addTo } from '../../../eo-loader/model/groups.ts';
import type { IndexData } from '../../core/search/index-format.ts';
import { stemsOf } from '../../core/search/words.ts';

/** These hold for any library. The words of one field, such as graphics, belong in a project's config. */
const BUILT_IN = `
  create new make | delete remove del | destroy free delete | free release | add append insert | clear empty reset | copy clone duplicate dup
  start begin | stop end cancel abort | quit exit | run execute exec spawn | find search lookup | iterate foreach
  count number length size | previous prev | directory folder dir | config settings preferences options | error failure
  increase increment | decrease decrement | program executable process | emit fire trigger call`;

/** The stems that mean the same as each stem. */
export function synonymTable(own: IndexData['synonyms']): Map<string, string[]> {
  const table = new Map<string, string[]>();
  for (const group of [...BUILT_IN.split(/[|\n]/), ...own]) {
    const stems = stemsOf(group);
    for (const stem of stems) for (const other of stems) if (other !== stem) addTo(table, stem, other);
  }
  return table;
}

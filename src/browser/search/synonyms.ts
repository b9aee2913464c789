/** Words that programmers use for one another, in any library. A reader often knows only one word of a group. */
import { addTo } from '../../../eo-loader/model/groups.ts';
import { stemOf } from '../../core/search/words.ts';

const GROUPS = `
  create new make | delete remove destroy del | add append insert | clear empty reset | copy clone duplicate
  start begin | stop end cancel abort | quit exit | kill terminate | run execute spawn launch | pause suspend
  find search lookup | wait delay later | repeat loop | watch monitor observe | listen serve | save store
  count number | size resize | position move location | first head | last tail | previous prev | id identifier
  directory folder dir | settings config preferences options | error failure | finished done complete | tls ssl
  show hide visible visibility | transparent opacity alpha | spacing padding gap | text label caption
  image picture photo | sound audio | video movie | screen display | screenshot snapshot | dialog popup
  mouse pointer | swipe flick | touch finger | raise front | check toggle`;

const synonyms = new Map<string, string[]>();
for (const group of GROUPS.trim().split(/[|\n]/)) {
  const stems = group.trim().split(' ').map(stemOf);
  for (const stem of stems) for (const other of stems) if (other !== stem) addTo(synonyms, stem, other);
}

export function synonymsOf(stem: string): readonly string[] {
  return synonyms.get(stem) ?? [];
}

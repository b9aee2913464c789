import { BETA_MACRO } from '../../core/words.ts';
import { definedMacro } from './opt-in.ts';
import type { PublicHeader, Requirement, ScannedHeader } from './types.ts';

/** The simplest way in which a header reaches any of these keys. What is beta needs the beta macro in any case. */
export function offerOf(scanned: ScannedHeader, keys: string[], beta?: boolean): PublicHeader | undefined {
  const ways = keys
    .flatMap((key) => scanned.reached.get(key) ?? [])
    .filter(({ defines }) => !beta || defines.some((each) => definedMacro(each) === BETA_MACRO));
  const [way] = unconditionalFirst(ways);
  return way && { header: scanned.header, package: scanned.package, ...way };
}

export function unconditionalFirst<Item extends Requirement>(items: Item[]): Item[] {
  return items.toSorted((a, b) => Number(Boolean(a.condition)) - Number(Boolean(b.condition)));
}

/** Doxygen does not say whether the name of a struct, union or enum is a tag or a typedef. Its uses do. */
import { namedTypesIn } from '../c-syntax/print.ts';
import type { CNamedType } from '../c-syntax/tree.ts';
import type { ReadStruct } from './compounds.ts';
import type { WrittenDeclarations } from './declarations.ts';
import { textsOf } from './docs.ts';
import type { CEntry } from './types.ts';

export function spellTags(
  entries: readonly CEntry[],
  structs: readonly ReadStruct[],
  written: WrittenDeclarations,
): void {
  const keyOf = ({ keyword, name }: Pick<CNamedType, 'keyword' | 'name'>): string => `${keyword ?? ''} ${name}`;
  const typesOf = ({ tree }: CEntry): CNamedType[] => (tree.kind === 'typed' ? namedTypesIn(tree.type) : []);
  const { afterBrace = [], others = [] } = Object.groupBy(entries, (entry) =>
    entry.kind === 'typedef' && written.get(entry)?.followsBrace ? 'afterBrace' : 'others',
  );
  const used = new Set(others.flatMap(typesOf).map(keyOf));
  const typedefs = new Set(entries.filter(({ kind }) => kind === 'typedef').map(({ name }) => name));
  const inner = new Set(structs.filter(({ fullName }) => fullName.includes('::')).map(({ entry }) => entry));
  const declaredWith = Map.groupBy(afterBrace, (entry) => keyOf(typesOf(entry)[0] ?? { name: '' }));
  for (const entry of entries) {
    const { tree } = entry;
    if (tree.kind !== 'tag' || tree.name === '') continue;
    const following = declaredWith.get(keyOf(tree)) ?? [];
    const isUsedBare = used.has(keyOf({ name: tree.name })) && !typedefs.has(tree.name);
    if (used.has(keyOf(tree)) || inner.has(entry)) tree.spelling = 'tag';
    else if (isUsedBare) tree.spelling = 'typedef';
    else if (following.length > 0) tree.spelling = spellingFromTypedefs(entry, following);
    if (tree.spelling === 'tag') continue;
    for (const type of following.flatMap(typesOf)) {
      if (tree.spelling) delete type.keyword;
      else Object.assign(type, { name: '', hasBody: true });
    }
  }
}

/**
 * Doxygen calls the struct of `typedef struct { ... } A, *B;` `struct A`, just as that of `typedef struct A { ... } *B;`.
 * Only in the second does `B` get the comment too.
 */
function spellingFromTypedefs(body: CEntry, typedefs: readonly CEntry[]): 'tag' | 'typedef' | undefined {
  const hasComment = ({ docs }: CEntry): boolean => textsOf(docs).some((blocks) => blocks.length > 0);
  const isPlain = ({ tree }: CEntry): boolean => tree.kind === 'typed' && tree.type.kind === 'named';
  const sharesComment = typedefs.some((each) => hasComment(each) && each.docs.summary === body.docs.summary);
  const isNamedAlike = typedefs.some(
    (each) => isPlain(each) && each.name.replace(/_t$/, '') === body.name.replace(/_[se]$/, ''),
  );
  if (sharesComment || isNamedAlike || /^_|^tag/.test(body.name)) return 'tag';
  if (typedefs.some(isPlain)) return hasComment(body) ? undefined : 'tag';
  return hasComment(body) ? 'typedef' : undefined;
}

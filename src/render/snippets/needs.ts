/** Works out what must be set inside `efl_add()` for a class to finish its construction. */
import type { Doc } from '../../../eo-loader/docstring/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { isClass } from '../../../eo-loader/model/members.ts';
import type { Class, Constructor, Method, Property } from '../../../eo-loader/model/types.ts';
import { memoize } from '../../core/memoize.ts';
import { creationsOf, type Creation } from '../../project/examples/creations.ts';
import type { Project } from '../../project/project.ts';

export type MemberPath = Pick<Constructor, 'owner' | 'name'>;

export interface ConstructionNeeds {
  /** What the examples or the docs show to be needed, apart from the class's required constructors. */
  members: MemberPath[];
  /** The call that the members are taken from. */
  creation?: Creation;
  /** A class that may refuse the object, for reasons that no input shows. */
  unexplained?: Class;
}

/** How a class's doc speaks of a member that it needs, and how the member's own doc does. */
const NEEDED_BY_CLASS = /constructor (?:method|property)|must be (?:set|called)[^.]*(?:construct|before)/i;
const NEEDED_BY_ITSELF = /must be set (?:at|during) (?:build|construction)|constructor.only method/i;
const HAS_DEFAULT = /\bdefault|unlimited/i;

/** Eo gives `NULL` if a `finalize` refuses the object. So only the classes that override that method can need more. */
function finalizersOf(api: Api, cls: Class): Class[] {
  return [cls, ...api.ancestors(cls)].filter(({ overrides }) => overrides.some(({ name }) => name === 'finalize'));
}

function keyOfFinalizers(api: Api, cls: Class): string {
  return finalizersOf(api, cls)
    .map(({ name }) => name)
    .toSorted()
    .join();
}

/** What the examples create, by class and by the classes that finalize it. */
const creationsIn = memoize(({ api, examples }: Project) => {
  const all = api.declarations.filter(isClass).flatMap((cls) => {
    const creations = examples ? creationsOf(examples.scan, cls.cMacro) : [];
    return creations.map((creation) => ({ cls, creation }));
  });
  return Map.groupBy(all, ({ cls }) => keyOfFinalizers(api, cls));
});

/** Follows the example that sets least. It is one of the class, or else of a class that is finalized by the same code. */
export function constructionNeeds(project: Project, cls: Class): ConstructionNeeds {
  const { api } = project;
  const finalizers = finalizersOf(api, cls);
  if (finalizers.length === 0) return { members: [] };
  const alike = creationsIn(project).get(keyOfFinalizers(api, cls)) ?? [];
  const own = alike.filter((each) => each.cls === cls);
  const [simplest] = (own.length > 0 ? own : alike)
    .map(({ creation }) => ({ creation, members: membersSetBy(project, creation, finalizers) }))
    .toSorted((a, b) => a.members.length - b.members.length);
  const documented = [...new Set([cls, finalizers[0] ?? cls])].flatMap((each) => membersNeededByDocs(api, each));
  if (!simplest) {
    const unexplained = finalizers.find(({ constructors }) => constructors.every(({ optional }) => optional));
    return { members: documented, unexplained };
  }
  // Where the docs name some of the example's calls, the others are the example's own choice.
  const agreed = simplest.members.filter(({ owner, name }) =>
    documented.some((each) => each.owner === owner && each.name === name),
  );
  return agreed.length > 0 ? { ...simplest, members: agreed } : simplest;
}

/** Leaves out the calls that cannot matter to a finalizer: those of other classes, and those of a value with a default. */
function membersSetBy({ api, names }: Project, { calls }: Creation, finalizers: readonly Class[]): MemberPath[] {
  return [...calls.keys()].flatMap((cName) => {
    const { owner = '', name: fullName = '' } = names.byCName(cName) ?? {};
    const name = fullName.slice(owner.length + 1);
    const member = functionNamed(api, { owner, name });
    const isTheirs = finalizers.some(
      (each) =>
        each.name === owner || each.overrides.some((override) => override.owner === owner && override.name === name),
    );
    return member && isTheirs && !canBeLeftUnset(member) ? { owner, name } : [];
  });
}

function canBeLeftUnset(member: Method | Property): boolean {
  const slots = member.kind === 'method' ? member.params : (member.set?.values ?? []);
  const docs = member.kind === 'method' ? [] : [member.doc, member.set?.doc, ...slots.map(({ doc }) => doc)];
  const isNumber =
    slots.every(({ type }) => type.kind === 'builtin') && !slots.some(({ cType }) => cType.endsWith('*'));
  return (
    slots.every((slot) => slot.cType === 'Eina_Bool' || slot.default) ||
    (isNumber && docs.some((doc) => HAS_DEFAULT.test(doc?.text ?? '')))
  );
}

function membersNeededByDocs(api: Api, cls: Class): MemberPath[] {
  const named = referencesInSentences(cls.doc, NEEDED_BY_CLASS);
  const own = cls.members.filter(({ doc }) => NEEDED_BY_ITSELF.test(doc?.text ?? ''));
  return [...named, ...own.map(({ name }) => ({ owner: cls.name, name }))].filter((path) => {
    const member = functionNamed(api, path);
    return member && !canBeLeftUnset(member);
  });
}

/** The first member that each matching sentence refers to. */
function referencesInSentences(doc: Doc | undefined, pattern: RegExp): MemberPath[] {
  return (doc?.blocks ?? []).flatMap(({ tokens }) => {
    const text = tokens.map((token, index) => (token.kind === 'reference' ? `<${index}>` : token.text)).join('');
    return text.split(/\.\s/).flatMap((sentence) => {
      const token = pattern.test(sentence) ? tokens[Number(/<(\d+)>/.exec(sentence)?.[1])] : undefined;
      const target = token?.kind === 'reference' ? token.target : undefined;
      return target?.member ? { owner: target.declaration, name: target.member } : [];
    });
  });
}

export function functionNamed(api: Api, { owner, name }: MemberPath): Method | Property | undefined {
  const member = api.getMember(owner, 'property', name) ?? api.getMember(owner, 'method', name);
  return member?.kind === 'property' || member?.kind === 'method' ? member : undefined;
}

import type { Api } from '../../../eo-loader/model/api.ts';
import { namesWithin } from '../../../eo-loader/model/members.ts';
import type { Class, Constructor } from '../../../eo-loader/model/types.ts';
import { shortName } from '../../core/dotted.ts';
import { memoizePairs } from '../../core/memoize.ts';
import { BETA_MACRO } from '../../core/words.ts';
import type { Creation } from '../../project/examples/creations.ts';
import { isPublic } from '../../project/headers/header-of.ts';
import type { Project } from '../../project/project.ts';
import { constructionNeeds, functionNamed, type ConstructionNeeds, type MemberPath } from './needs.ts';
import { setupFor, snippetStart, type Setup } from './setup.ts';

const WIDTH = 80;

/** What is set while an object is made: the class's own list, then what its ancestors add. */
export function constructorsOf(api: Api, cls: Class): Constructor[] {
  const inherited = api.ancestors(cls).flatMap(({ constructors }) => constructors);
  return withoutRepeats([...cls.constructors, ...inherited.filter((each) => !isParent(each))]);
}

function withoutRepeats<Path extends MemberPath>(paths: readonly Path[]): Path[] {
  return [...Map.groupBy(paths, ({ owner, name }) => `${owner}.${name}`).values()].flatMap(
    ([nearest]) => nearest ?? [],
  );
}

/** Every object has a parent, which is an argument of efl_add() itself. */
export function isParent({ owner, name }: Constructor): boolean {
  return owner === 'Efl.Object' && name === 'parent';
}

/** A class with no parent and only static functions is no more than a namespace for them. */
export function hasObjects({ parent, members }: Class): boolean {
  return Boolean(parent) || members.length === 0 || !members.every((each) => 'static' in each && each.static);
}

export function canBeCreated(project: Project, cls: Class): boolean {
  // Before it was named Efl.Object, the root class had other functions to create an object.
  const isOld = [cls, ...project.api.ancestors(cls)].some(({ name }) => name === 'Eo.Base');
  return cls.kind === 'class' && hasObjects(cls) && isPublic(project, cls.name) && !isOld;
}

/** Whether the function, its class or a type that it takes is beta. */
export function needsBeta(api: Api, constructor: Constructor): boolean {
  const setter = setterOf(api, constructor);
  return Boolean(setter && (setter.member.beta || setter.uses.some((name) => api.get(name)?.beta)));
}

/** Whether the snippet sets it. A stable class can be created with stable API alone. */
export function isInSnippet(api: Api, cls: Class, constructor: Constructor): boolean {
  return !constructor.optional && !isParent(constructor) && (Boolean(cls.beta) || !needsBeta(api, constructor));
}

export interface CreationSnippet extends ConstructionNeeds {
  text: string;
  setup: Setup;
  /** Whether the function may give `NULL` because something is not set. */
  isSkeleton: boolean;
}

/** A C function that creates an object. It takes the values that construction needs. */
export const creationSnippet = memoizePairs((project: Project, cls: Class): CreationSnippet => {
  const needs = constructionNeeds(project, cls);
  const declared = constructorsOf(project.api, cls).filter((each) => isInSnippet(project.api, cls, each));
  const required = withoutRepeats([...declared, ...needs.members]);
  const parameters = new Map([['parent', 'Eo *parent']]);
  const calls = required.map((each) => callOf(project, each, parameters, needs.creation));
  const made = calls.filter((call) => call !== undefined);
  const unknown = required.filter((_, index) => !calls[index]);
  const macros = made.flatMap((call) => call.macros);
  const setup = setupFor(project, [cls.name, ...made.flatMap(({ uses }) => uses)], macros);
  const lines = [
    ...snippetStart(setup),
    'Eo *',
    wrapped(`create_${shortName(cls.name).toLowerCase()}(`, [...parameters.values()], ')'),
    '{',
    ...unknown.map(({ owner, name }) => `   /* Also set ${owner}.${name} inside efl_add(). */`),
    ...(needs.unexplained ? ['   /* A skeleton: if this gives NULL, set more inside efl_add(). */'] : []),
    wrapped('   return efl_add(', [`${cls.cMacro}, parent`, ...made.map(({ text }) => text)], ');'),
    '}',
  ];
  return { ...needs, text: lines.join('\n'), setup, isSkeleton: Boolean(needs.unexplained) || unknown.length > 0 };
});

interface Call {
  text: string;
  /** The declarations that the call needs. */
  uses: string[];
  macros: string[];
}

/** The function that sets a construction property, and the declarations that it needs, if its source is here. */
function setterOf(api: Api, { owner, name }: MemberPath) {
  const cls = api.getClass(owner);
  const member = functionNamed(api, { owner, name });
  if (!cls || !member) return undefined;
  const callable = member.kind === 'property' ? member.set : member;
  if (!callable) return undefined;
  const slots = 'params' in callable ? callable.params : [...callable.keys, ...callable.values];
  return { cls, member, callable, uses: [owner, ...slots.flatMap(({ type }) => namesWithin(type))] };
}

/** Adds the call's arguments to `parameters`. There is no call if C code cannot reach the function, or its source is not here. */
function callOf(
  project: Project,
  path: MemberPath,
  parameters: Map<string, string>,
  example?: Creation,
): Call | undefined {
  const setter = setterOf(project.api, path);
  if (!setter?.uses.every((each) => isPublic(project, each))) return undefined;
  const { cls, member, callable, uses } = setter;

  const values = callable.cParameters.slice(member.static ? 0 : 1).map((declaration, index) => {
    // A parameter would not tell which classes fit, and an example does.
    const passed = example && classPassed(project, example, callable.cName, index);
    if (passed) {
      uses.push(passed.name);
      return passed.cMacro;
    }
    const [own = ''] = /\w+$/.exec(declaration) ?? [];
    let unique = own;
    for (let number = 2; parameters.has(unique); number++) unique = `${own}${number}`;
    parameters.set(unique, declaration + unique.slice(own.length));
    return unique;
  });
  return {
    text: `${callable.cName}(${[...(member.static ? [] : ['efl_added']), ...values].join(', ')})`,
    uses,
    macros: [...(member.beta ? [BETA_MACRO] : []), ...(callable.scope === 'protected' ? [cls.cProtectedMacro] : [])],
  };
}

/** The class that an example gives as an argument: by its macro, or by a variable that gets that macro. */
function classPassed(
  { api, names }: Project,
  { program, calls }: Creation,
  cName: string,
  index: number,
): Class | undefined {
  const word = /^\w+$/.exec(calls.get(cName)?.[index] ?? '')?.[0];
  const macro = word && (new RegExp(`\\b${word} *= *(\\w+_CLASS) *;`).exec(program.code)?.[1] ?? word);
  return macro ? api.getClass(names.byCName(macro)?.name ?? '') : undefined;
}

/** A list on one line if it fits, else with its items below one another. */
function wrapped(start: string, items: readonly string[], end: string): string {
  const line = start + items.join(', ') + end;
  return line.length <= WIDTH ? line : start + items.join(`,\n${' '.repeat(start.length)}`) + end;
}

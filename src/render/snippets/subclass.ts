/** The smallest `.eo` file that extends or implements a class. */
import type { Api } from '../../../eo-loader/model/api.ts';
import { implementationStatus, type Fn } from '../../../eo-loader/model/implementation.ts';
import { callablesOf } from '../../../eo-loader/model/members.ts';
import { classesNamed, isRegularKind } from '../../../eo-loader/model/relatives.ts';
import type { Class } from '../../../eo-loader/model/types.ts';
import { shortName } from '../../core/dotted.ts';
import { BETA_MACRO } from '../../core/words.ts';
import type { Project } from '../../project/project.ts';
import { present } from '../page/text.ts';
import { setupFor, type Setup } from './setup.ts';

const ROOT = 'Efl.Object';

export interface SubclassFile {
  /** EFL's tools insist that a file is named after its class. */
  name: string;
  text: string;
  /** What its C file must define and include. */
  setup: Setup;
}

export function subclassFile(project: Project, cls: Class): SubclassFile {
  const { api } = project;
  let name = `My.${shortName(cls.name)}`;
  while (api.whole.get(name)) name += '_Child';
  const { parent, extensions } = basesFor(api, cls);
  const use = (base: Class) => ({ name: base.name, place: cls.place });
  const subclass: Class = {
    ...cls,
    kind: 'class',
    name,
    parent: parent && use(parent),
    extensions: extensions.map(use),
    requires: [],
    composites: [],
    members: [],
    overrides: [],
  };
  // A stable class cannot have a beta base, and need not give a body to the beta functions of its other ancestors.
  const isBeta = [parent, ...extensions].some((base) => base?.beta);
  const required = implementationStatus(api, subclass).unimplemented.filter(
    ({ owner, member }) => isBeta || owner === cls || !(owner.beta ?? member.beta),
  );
  const head = [
    `class ${isBeta ? '@beta ' : ''}${name}`,
    ...(parent ? [`extends ${parent.name}`] : []),
    ...(extensions.length > 0 ? [`implements ${extensions.map((base) => base.name).join(', ')}`] : []),
  ];
  const body = required.length > 0 ? ['   implements {', ...required.map(implementsLine), '   }'] : [];
  const bases = [cls, ...present([parent]), ...extensions, ...required.map(({ owner }) => owner)];
  const macros = required.flatMap(({ owner, member }) =>
    callablesOf(member).some(({ scope }) => scope === 'protected') ? owner.cProtectedMacro : [],
  );
  // The C file that eolian_gen writes always uses the beta API.
  const setup = setupFor(
    project,
    bases.map((base) => base.name),
    [BETA_MACRO, ...macros],
  );
  return {
    setup,
    name: `${name.toLowerCase().replace('.', '_')}.eo`,
    text: [head.join(' '), '{', ...body, '}'].join('\n'),
  };
}

/** A mixin can only be used by a class that has all that it and its ancestors require. */
function basesFor(api: Api, cls: Class): { parent?: Class; extensions: Class[] } {
  if (isRegularKind(cls.kind)) return { parent: cls, extensions: [] };
  const wanted = new Set([cls]);
  for (const each of wanted) {
    if (isRegularKind(each.kind)) continue;
    for (const { requires } of [each, ...api.ancestors(each)]) {
      for (const required of classesNamed(api, requires)) wanted.add(required);
    }
  }
  const regular = [...wanted].filter(({ kind }) => isRegularKind(kind));
  const [parent = api.getClass(ROOT)] = regular.toSorted((a, b) => api.ancestors(b).length - api.ancestors(a).length);
  const inherited = new Set(parent ? [parent, ...api.ancestors(parent)] : []);
  return { parent, extensions: [...wanted].filter((each) => each === cls || !inherited.has(each)) };
}

function implementsLine({ owner, member, accessors }: Fn): string {
  const end = accessors.length > 0 ? ` { ${accessors.map((kind) => `${kind};`).join(' ')} }` : ';';
  return `      ${owner.name}.${member.name}${end}`;
}

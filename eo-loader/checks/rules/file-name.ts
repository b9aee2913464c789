import { addTo } from '../../model/groups.ts';
import { baseName, classFileName } from '../../model/includes.ts';
import { isClass } from '../../model/members.ts';
import { ERA } from '../era.ts';
import { at, type CheckedFile, type FileRule, type Finding } from '../rule.ts';

export const fileName: FileRule = {
  code: 'file-name',
  since: ERA.v1_18,
  startFiles: () =>
    function* (file) {
      yield* checkClasses(file);
      const name = baseName(file.source.name);
      if (!name.endsWith('.eo') || !file.tree || file.tree.declarations.some((node) => 'implements' in node)) return;
      const message = `'${name}' has no class, which EFL's own tools demand of a .eo file`;
      yield { ...atStart(file), message, hint: `Rename it to '${name}t'.` };
    },
};

const TYPE_KINDS = new Set(['struct', 'enum', 'alias', 'function']);

export const fileClash: FileRule = {
  code: 'file-clash',
  since: ERA.v1_18,
  startFiles({ api, files }) {
    const byName = new Map<string, CheckedFile[]>();
    for (const file of files) addTo(byName, baseName(file.source.name), file);
    const types = api.model.declarations.filter(({ kind }) => TYPE_KINDS.has(kind));
    const mistaken = new Set(types.map(({ name }) => name).filter((name) => byName.has(classFileName(name))));
    return function* (file) {
      for (const use of mistaken.size > 0 ? (file.tree?.uses ?? []) : []) {
        if (!mistaken.has(use.name)) continue;
        const message = `EFL's own tools take the type '${use.name}' for the class in '${classFileName(use.name)}'`;
        yield { ...at(use), message, hint: 'Rename the type or the class.' };
      }
      const [first = file] = byName.get(baseName(file.source.name)) ?? [];
      if (first === file) return;
      yield {
        ...atStart(file),
        message: `This file has the same name as '${first.source.path}', which EFL's own tools refuse`,
        hint: 'Rename one; Eolian finds a file by its name alone, whatever its folder.',
      };
    };
  },
};

function* checkClasses({ source, declarations }: CheckedFile): Generator<Finding> {
  const actual = baseName(source.name);
  const classes = declarations.filter(isClass);
  const fileOwner = classes.find(({ name }) => classFileName(name) === actual);
  for (const cls of classes) {
    if (cls === fileOwner) continue;
    const wanted = classFileName(cls.name);
    const move = { ...at(cls), hint: `Move it to '${wanted}'.` };
    if (actual.endsWith('.eot')) {
      yield { ...move, message: `The class '${cls.name}' is in a .eot file, which is for other declarations only` };
    } else if (fileOwner) {
      yield { ...move, message: `The class '${cls.name}' shares a file with '${fileOwner.name}'` };
    } else {
      const message = `The class '${cls.name}' is in '${actual}', where EFL's own tools will not find it`;
      yield { ...at(cls), message, hint: `Give it a file of its own, named '${wanted}'.` };
    }
  }
}

function atStart({ source }: CheckedFile): Pick<Finding, 'place'> {
  return { place: { file: source.name, line: 1, column: 1 } };
}

import { baseName, stemOf } from '../../model/includes.ts';
import { isClass } from '../../model/members.ts';
import { referencesOf } from '../../model/walk.ts';
import { ERA } from '../era.ts';
import { FileGraph } from '../file-graph.ts';
import { at, atReference, declarationUsed, type FileRule } from '../rule.ts';

export const missingImport: FileRule = {
  code: 'missing-import',
  since: ERA.v1_23,
  startFiles(context) {
    const { api } = context;
    const graph = new FileGraph(context);
    return function* ({ source, tree, declarations }) {
      if (!tree) return;
      const here = baseName(source.name);
      // One line fixes every use of a file, so each file is reported once.
      const settled = new Set([here]);
      for (const use of tree.uses) {
        const used = declarationUsed(api, use.name);
        if (!used || isClass(used)) continue;
        const file = baseName(used.place.file);
        if (used.kind === 'error' && file !== here) {
          const message = `The error '${used.name}' is in '${file}', and EFL's own tools do not import errors`;
          yield { ...at(use), message, hint: 'Declare it in the file that uses it.' };
        } else if (!settled.has(file)) {
          settled.add(file);
          if (graph.reaches(here, file, 'code')) continue;
          const message = `'${used.name}' is in '${file}', which this file does not import`;
          yield { ...at(use), message, hint: `Add 'import ${stemOf(file)};' at the top.` };
        }
      }
      // EFL's tools do not read the docs of errors.
      for (const reference of declarations.flatMap((each) => (each.kind === 'error' ? [] : referencesOf(each)))) {
        const named = reference.target && !reference.inherited ? api.get(reference.target.declaration) : undefined;
        // Naming a class or one of its functions loads its file, but naming one of its events does not.
        if (!named || (isClass(named) && !reference.event)) continue;
        const file = baseName(named.place.file);
        if (settled.has(file)) continue;
        settled.add(file);
        // What code can use, docs can too, and that is quicker to find out.
        if (graph.reaches(here, file, 'code') || graph.reaches(here, file, 'docs')) continue;
        yield {
          ...atReference(reference, source),
          message: `'${named.name}' is in '${file}', which EFL's own tools do not read along with this file`,
          hint: `Add 'parse ${stemOf(file)};' at the top.`,
        };
      }
    };
  },
};

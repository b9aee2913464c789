import { isClass } from '../../model/members.ts';
import type { Class } from '../../model/types.ts';
import { ERA } from '../era.ts';
import { at, forClasses, type Rule } from '../rule.ts';

export const fileName: Rule = {
  code: 'file-name',
  since: ERA.v1_18,
  start({ api }) {
    const isInOwnFile = (cls: Class): boolean => baseName(cls) === fileNameOf(cls);
    const classes = api.declarations.filter(isClass);
    const classByFile = new Map(classes.filter(isInOwnFile).map((cls) => [cls.place.file, cls]));
    return forClasses(function* (cls) {
      if (isInOwnFile(cls)) return;
      const fileOwner = classByFile.get(cls.place.file);
      const [actual, wanted] = [baseName(cls), fileNameOf(cls)];
      const move = { ...at(cls), hint: `Move it to '${wanted}'.` };
      if (actual.endsWith('.eot')) {
        yield { ...move, message: `The class '${cls.name}' is in a .eot file, which is for other declarations only` };
      } else if (fileOwner) {
        yield { ...move, message: `The class '${cls.name}' shares a file with '${fileOwner.name}'` };
      } else {
        const message = `The class '${cls.name}' is in '${actual}', where EFL's own tools will not find it`;
        yield { ...at(cls), message, hint: `Give it a file of its own, named '${wanted}'.` };
      }
    });
  },
};

function baseName({ place }: Class): string {
  return place.file.slice(place.file.lastIndexOf('/') + 1);
}

function fileNameOf({ name }: Class): string {
  return `${name.toLowerCase().replaceAll('.', '_')}.eo`;
}

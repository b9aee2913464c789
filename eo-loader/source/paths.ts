import { isAbsolute, relative, sep } from 'node:path';

/** Whether `path` is `folder` or is inside it. Symbolic links are not resolved. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

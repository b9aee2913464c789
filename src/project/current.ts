import type { Project } from './project.ts';

let current: Project | undefined;

export function setCurrentProject(project: Project): void {
  current = project;
}

/** The project that Astro is rendering. */
export function currentProject(): Project {
  if (!current) throw new Error('The pages are rendered by the eodoc command, not by Astro alone.');
  return current;
}

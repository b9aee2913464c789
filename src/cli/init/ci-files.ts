/** Adapts the CI templates to a project. Unchanged, they run the eodoc that the project's package.json depends on. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../core/node/package-root.ts';

/** Files to write. Each path is from the top of the repository. */
export type Files = [path: string, content: string][];

export const GITLAB_MAIN = '.gitlab-ci.yml';
export const GITLAB_JOBS = '.gitlab/eodoc.yml';

const TEMPLATES = join(PACKAGE_ROOT, 'templates');

export function githubFiles(from: string | undefined, defaultBranch: string | undefined): Files {
  const branches = defaultBranch !== undefined && /^[\w./-]+$/.test(defaultBranch) ? `['${defaultBranch}']` : undefined;
  return readdirSync(join(TEMPLATES, 'github'))
    .toSorted()
    .map((name) => [
      `.github/workflows/${name}`,
      template(`github/${name}`, from).replace('[main, master]', (usual) => branches ?? usual),
    ]);
}

export function gitlabFiles(from: string | undefined): Files {
  return [
    [GITLAB_JOBS, template('gitlab/eodoc.yml', from)],
    [GITLAB_MAIN, template('gitlab/gitlab-ci.yml', from)],
  ];
}

function template(name: string, from: string | undefined): string {
  const text = readFileSync(join(TEMPLATES, name), 'utf8');
  if (from === undefined) return text;
  // A separate folder keeps the install apart from the project's package.json. It is hidden, so it is not searched for
  // sources.
  return text
    .replaceAll('./node_modules/', './.eodoc/node_modules/')
    .replaceAll('npm ci', `npm install --prefix .eodoc --install-links '${from}'`);
}

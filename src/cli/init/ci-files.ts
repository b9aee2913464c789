/** Adapts the CI templates to a project. Unchanged, they run the eodoc that the project's package.json depends on. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../core/node/package-root.ts';
import { NO_NEEDS, type CiNeeds } from './ci-needs.ts';

/** Files to write. Each path is from the top of the repository. */
export type Files = [path: string, content: string][];

export const GITHUB_BUILD = '.github/workflows/eodoc-build.yml';
export const GITLAB_MAIN = '.gitlab-ci.yml';
export const GITLAB_JOBS = '.gitlab/eodoc.yml';

const TEMPLATES = join(PACKAGE_ROOT, 'templates');

const GITHUB_CACHE = `      - uses: actions/cache@v5
        with:
          path: ~/.cache/eodoc
          key: eodoc-\${{ github.sha }}
          restore-keys: eodoc-
`;

/** GitLab keeps only folders inside the checkout. */
const GITLAB_CACHE_FOLDER = '.cache';

export function githubFiles(from: string | undefined, defaultBranch: string | undefined, needs = NO_NEEDS): Files {
  const branches = defaultBranch !== undefined && /^[\w./-]+$/.test(defaultBranch) ? `['${defaultBranch}']` : undefined;
  return readdirSync(join(TEMPLATES, 'github'))
    .toSorted()
    .map((name) => {
      const path = `.github/workflows/${name}`;
      const text = template(`github/${name}`, from).replace('[main, master]', (usual) => branches ?? usual);
      return [path, path === GITHUB_BUILD ? withGithubNeeds(text, needs) : text];
    });
}

export function gitlabFiles(from: string | undefined, needs = NO_NEEDS): Files {
  return [
    [GITLAB_JOBS, withGitlabNeeds(template('gitlab/eodoc.yml', from), needs)],
    [GITLAB_MAIN, template('gitlab/gitlab-ci.yml', from)],
  ];
}

/** The line of `eodoc-build.yml` that runs a shell command. */
export function githubStep(command: string): string {
  return `      - run: ${yamlString(command)}\n`;
}

/** The line of GitLab's `before_script` that runs a shell command. */
export function gitlabStep(command: string): string {
  return `    - ${yamlString(command)}\n`;
}

function withGithubNeeds(workflow: string, needs: CiNeeds): string {
  const checkout = `fetch-depth: ${needs.history ? 0 : 2}${needs.submodules ? '\n          submodules: recursive' : ''}`;
  const steps = [...setupCommands(needs, 'sudo ').map(githubStep), needs.cache ? GITHUB_CACHE : ''].join('');
  return workflow.replace('fetch-depth: 2', checkout).replace(/^ +# Without these flags/m, (line) => steps + line);
}

function withGitlabNeeds(jobs: string, needs: CiNeeds): string {
  const variables = [
    needs.history && "    GIT_DEPTH: '0'\n",
    needs.submodules && '    GIT_SUBMODULE_STRATEGY: recursive\n',
    needs.cache && `    XDG_CACHE_HOME: $CI_PROJECT_DIR/${GITLAB_CACHE_FOLDER}\n`,
  ].filter(Boolean);
  const lines = [
    ...(variables.length > 0 ? ['  variables:\n', ...variables] : []),
    ...(needs.cache ? [`  cache:\n    key: eodoc\n    paths: [${GITLAB_CACHE_FOLDER}/eodoc/]\n`] : []),
    '  before_script:\n',
    ...setupCommands(needs, '').map(gitlabStep),
  ];
  return jobs.replace('  before_script:\n', () => lines.join(''));
}

function setupCommands({ packages, commands }: CiNeeds, sudo: string): string[] {
  const install = `${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends ${packages.join(' ')}`;
  return packages.length > 0 ? [install, ...commands] : commands;
}

/** JSON's strings are valid in YAML. */
function yamlString(text: string): string {
  return /: | #|:$|\p{Cc}/u.test(text) ? JSON.stringify(text) : text;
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

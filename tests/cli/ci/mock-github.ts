/** Stands in for GitHub on loopback: the REST API, the store of artifacts, and a bare repository over HTTP. */
import { execFileSync, spawn } from 'node:child_process';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { folderWith } from '../../support/files.ts';
import { commitFiles, git, GIT_ENV } from '../../support/git.ts';

export const TOKEN = 'token-for-the-mock';
export const BOT = 'github-actions[bot]';
export const REPOSITORY = { id: 1, default_branch: 'main' };
export const SITE = 'https://docs.example.org/lamp/';

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' };

async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export class MockGitHub {
  pulls: { number: number; state: string; head: { sha: string; ref: string; repo: { id: number } | null } }[] = [];
  comments: { id: number; number: number; body: string; user: { login: string } | null }[] = [];
  artifacts: { id: number; run: number; name: string; zip: Buffer; size_in_bytes: number; expired: boolean }[] = [];
  pages: object | undefined = { html_url: SITE, build_type: 'legacy', source: { branch: 'gh-pages', path: '/' } };
  /** The latest build of GitHub Pages. */
  pagesBuild: { status: string; commit: string; url?: string; error?: { message: string | null } } | undefined;
  /** What is said of a build that was requested: one status for each question, and the last from then on. */
  pagesStatuses = ['built'];
  /** The folders that `actions/cache` saved, oldest first. */
  caches: { key: string; ref: string; folder: string }[] = [];
  /** Such as `GET /pulls/3`, `push` or `download`. */
  calls: string[] = [];
  /** What the store of artifacts was sent as credentials. */
  storeCredentials: (string | undefined)[] = [];
  /** Runs before a call is served. A status, or `{ status, headers, message }`, is sent in place of the answer. */
  before: (call: string) => unknown = () => undefined;
  readonly bare = join(folderWith(), 'owner/lamp.git');
  url = '';
  #storeUrl = '';
  #lastId = 100;
  #statusesToCome: string[] = [];

  static async start() {
    const mock = new MockGitHub();
    git('.', 'init', '--bare', '--initial-branch=main', mock.bare);
    git(mock.bare, 'config', 'receive.fsckObjects', 'true');
    git(mock.bare, 'config', 'receive.denyNonFastForwards', 'true');
    git(mock.bare, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
    mock.url = await listen((request, response) => void mock.#serve(request, response));
    mock.#storeUrl = await listen((request, response) => {
      mock.calls.push('download');
      mock.storeCredentials.push(request.headers.authorization);
      response.end(mock.artifacts.find(({ id }) => request.url === `/${id}`)?.zip);
    });
    return mock;
  }

  /** What the runner gives a step of a workflow that this event started. */
  environment(event: object) {
    const folder = folderWith({ 'event.json': JSON.stringify({ repository: REPOSITORY, ...event }), summary: '' });
    return {
      ...GIT_ENV,
      GITHUB_API_URL: `${this.url}/api`,
      GITHUB_SERVER_URL: this.url,
      GITHUB_REPOSITORY: 'owner/lamp',
      GITHUB_EVENT_PATH: join(folder, 'event.json'),
      GITHUB_STEP_SUMMARY: join(folder, 'summary'),
      GITHUB_OUTPUT: join(folder, 'output'),
      GITHUB_REF_TYPE: 'branch',
      GITHUB_TOKEN: undefined,
      RUNNER_TEMP: folder,
    };
  }

  upload(run: number, zip: Buffer, name = 'eodoc-site') {
    this.artifacts.push({ id: ++this.#lastId, run, name, zip, size_in_bytes: zip.length, expired: false });
  }

  addComment(number: number, login: string | null, body: string) {
    this.comments.push({ id: ++this.#lastId, number, body, user: login === null ? null : { login } });
  }

  /** The paths on the published branch. */
  published(branch = 'gh-pages') {
    if (!git(this.bare, 'branch', '--list', branch)) return [];
    return git(this.bare, 'ls-tree', '-rz', '--name-only', branch).split('\0').filter(Boolean);
  }

  publishedSize() {
    const sizes = git(this.bare, 'ls-tree', '-r', '--format=%(objectsize)', 'gh-pages').split('\n');
    return sizes.reduce((sum, size) => sum + Number(size), 0);
  }

  read(path: string) {
    return git(this.bare, 'show', `gh-pages:${path}`);
  }

  /** Someone else commits to the published branch. */
  commitByHand(files: Record<string, string>) {
    const folder = folderWith();
    git(folder, 'init', '--initial-branch=gh-pages');
    if (this.published().length > 0) git(folder, 'pull', this.bare, 'gh-pages');
    commitFiles(folder, files);
    git(folder, 'push', this.bare, 'gh-pages');
  }

  /** Gives each of these pull requests a preview of so many bytes. Nearly all its files are one object, so this is quick. */
  addPreviewsByHand(numbers: number[], bytes: number) {
    const store = (input: string, ...args: string[]) =>
      execFileSync('git', args, { cwd: this.bare, input, encoding: 'utf8' }).trim();
    const [whole, rest] = [1e6, bytes % 1e6].map((size) => store('x'.repeat(size), 'hash-object', '-w', '--stdin'));
    const blobs = [...Array(Math.floor(bytes / 1e6)).fill(whole), rest];
    const folder = store(blobs.map((blob, name) => `100644 blob ${blob}\t${name}\n`).join(''), 'mktree');
    const isNew = this.published().length === 0;
    const entries = numbers.map((number) => `040000 tree ${folder}\tpr-${number}`);
    const tree = store([...entries, ...(isNew ? [] : [git(this.bare, 'ls-tree', 'gh-pages')])].join('\n'), 'mktree');
    const commit = git(this.bare, 'commit-tree', '-m', 'Previews', ...(isNew ? [] : ['-p', 'gh-pages']), tree);
    git(this.bare, 'branch', '--force', 'gh-pages', commit);
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, this.url);
    const body = await buffer(request);
    const isApi = url.pathname.startsWith('/api/');
    const gitCall = url.pathname.endsWith('/git-receive-pack') ? 'push' : 'git';
    const call = isApi ? `${request.method} ${url.pathname.replace('/api/repos/owner/lamp', '')}` : gitCall;
    const credentials = isApi ? `Bearer ${TOKEN}` : `Basic ${btoa(`x-access-token:${TOKEN}`)}`;
    this.calls.push(call);
    const status = request.headers.authorization === credentials ? await this.before(call) : 401;
    const refusal: any = typeof status === 'number' ? { status } : status;
    if (refusal?.status) {
      const message = refusal.message ?? 'Not this time';
      return response.writeHead(refusal.status, { ...JSON_TYPE, ...refusal.headers }).end(JSON.stringify({ message }));
    }
    if (!isApi) return this.#serveGit(request, url, body, response);
    const [, artifact] = /^GET \/actions\/artifacts\/(\d+)\/zip$/.exec(call) ?? [];
    if (artifact) return response.writeHead(302, { location: `${this.#storeUrl}/${artifact}` }).end();
    const answer = this.#answer(call, url.searchParams, JSON.parse(body.toString() || '{}').body);
    return response.writeHead(answer ? 200 : 404, JSON_TYPE).end(JSON.stringify(answer ?? { message: 'Not Found' }));
  }

  #answer(call: string, query: URLSearchParams, text: string) {
    const size = Math.min(100, Number(query.get('per_page') ?? 30));
    const page = <T>(items: T[]) => items.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size);
    const n = Number(/\d+/.exec(call)?.[0]);
    const comment = this.comments.find(({ id }) => id === n);
    switch (call.replace(/\d+/, 'N')) {
      case 'GET /pages':
        return this.pages;
      case 'GET /pages/builds/latest':
        if (this.#statusesToCome.length > 0) this.pagesBuild!.status = this.#statusesToCome.shift()!;
        return this.pagesBuild;
      case 'POST /pages/builds':
        this.#startPagesBuild();
        return { status: 'queued' };
      case 'GET /pulls':
        return page(this.pulls.filter(({ state }) => state === query.get('state')));
      case 'GET /pulls/N':
        return this.pulls.find(({ number }) => number === n);
      case 'GET /actions/runs/N/artifacts':
        return {
          artifacts: page(this.artifacts.filter(({ run }) => run === n)).map((a) => ({ ...a, zip: undefined })),
        };
      case 'GET /issues/N/comments':
        return this.pulls.some(({ number }) => number === n)
          ? page(this.comments.filter(({ number }) => number === n))
          : undefined;
      case 'POST /issues/N/comments':
        this.addComment(n, BOT, text);
        return {};
      case 'PATCH /issues/comments/N':
        return comment && Object.assign(comment, { body: text });
      case 'DELETE /issues/comments/N':
        this.comments = this.comments.filter((other) => other !== comment);
        return comment;
      default:
        return undefined;
    }
  }

  /** Like GitHub Pages, this fails on a site over 1 GB. */
  #startPagesBuild() {
    this.#statusesToCome = this.publishedSize() > 2 ** 30 ? ['errored'] : [...this.pagesStatuses];
    const error = { message: this.#statusesToCome.includes('errored') ? 'Page build failed.' : null };
    const commit = git(this.bare, 'rev-parse', 'gh-pages');
    this.pagesBuild = { status: 'queued', commit, url: `/pages/builds/${++this.#lastId}`, error };
  }

  async #serveGit(request: IncomingMessage, url: URL, body: Buffer, response: ServerResponse) {
    const backend = spawn('git', ['http-backend'], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {
        ...GIT_ENV,
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: join(this.bare, '../..'),
        GIT_HTTP_EXPORT_ALL: '1',
        REMOTE_USER: 'bot',
        PATH_INFO: url.pathname,
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    });
    backend.stdin.on('error', () => {}).end(body);
    const output = await buffer(backend.stdout);
    const split = output.indexOf('\r\n\r\n');
    const lines = output.subarray(0, split).toString().split('\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
    response.writeHead(parseInt(Status), headers).end(output.subarray(split + 4));
  }
}

/** The calls to GitHub's REST API that publishing needs. All are about one repository. */
import { Octokit } from '@octokit/core';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import * as z from 'zod';
import { Failure } from '../../core/errors.ts';
import { printNote } from '../../core/node/terminal.ts';
import { safeForLog } from './runner.ts';

const PAGE_SIZE = 100;
const MAX_RETRIES = 3;
/** The longest wait for one answer, or for a rate limit to end. The workflow gives the whole job 30 minutes. */
const MAX_SECONDS = 10 * 60;

const pullRequest = z.object({
  number: z.int().positive(),
  state: z.enum(['open', 'closed']),
  // The repository is null if the fork was deleted.
  head: z.object({ sha: z.string(), ref: z.string(), repo: z.object({ id: z.int() }).nullable() }),
});
const comment = z.object({ id: z.int(), body: z.string().nullish(), user: z.object({ login: z.string() }).nullable() });
const artifact = z.object({ id: z.int(), name: z.string(), size_in_bytes: z.int(), expired: z.boolean() });
const pages = z.object({
  html_url: z.string().nullish(),
  build_type: z.string().nullish(),
  source: z.object({ branch: z.string(), path: z.string() }).nullish(),
});
const pagesBuild = z.object({
  url: z.string().nullish(),
  commit: z.string().nullish(),
  status: z.string().nullish(),
  error: z.object({ message: z.string().nullish() }).nullish(),
});

export type PullRequest = z.infer<typeof pullRequest>;
export type Comment = z.infer<typeof comment>;
export type Artifact = z.infer<typeof artifact>;
export type PagesBuild = z.infer<typeof pagesBuild>;

interface RequestError extends Error {
  status?: number;
  response?: { headers: Record<string, string | number | undefined> };
}

export class GitHub {
  readonly #octokit: Octokit;

  constructor(apiUrl: string, repository: string, token: string) {
    this.#octokit = new (Octokit.plugin(obeyRetryAfter, retry, throttling))({
      baseUrl: `${apiUrl}/repos/${repository}`,
      userAgent: 'eodoc',
      request: {
        fetch: (url: string, init: RequestInit) =>
          fetch(url, { ...init, signal: AbortSignal.timeout(MAX_SECONDS * 1000) }),
        parseSuccessResponseBody: false,
      },
      // Only server errors are retried at once. The throttling plugin deals with rate limits.
      retry: { retries: MAX_RETRIES, doNotRetry: Array.from({ length: 100 }, (_, index) => 400 + index) },
      throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait },
    });
    this.#octokit.hook.before('request', ({ headers }) => void (headers.authorization = `Bearer ${token}`));
  }

  openPullRequests(): Promise<PullRequest[]> {
    return this.#list('/pulls?state=open&', z.array(pullRequest));
  }

  pullRequest(number: number): Promise<PullRequest | undefined> {
    return unlessMissing(this.#read(`/pulls/${number}`, pullRequest));
  }

  comments(number: number): Promise<Comment[]> {
    return this.#list(`/issues/${number}/comments?`, z.array(comment));
  }

  /** This call is not tried again after a server error, because the comment may have been added all the same. */
  async addComment(number: number, body: string): Promise<void> {
    await this.#send(`POST /issues/${number}/comments`, { body, request: { retries: 0 } });
  }

  async editComment(id: number, body: string): Promise<void> {
    await this.#send(`PATCH /issues/comments/${id}`, { body });
  }

  async deleteComment(id: number): Promise<void> {
    await unlessMissing(this.#send(`DELETE /issues/comments/${id}`));
  }

  artifacts(run: number): Promise<Artifact[]> {
    const page = z.object({ artifacts: z.array(artifact) }).transform(({ artifacts }) => artifacts);
    return this.#list(`/actions/runs/${run}/artifacts?`, page);
  }

  /** GitHub redirects this call to another host. `fetch` does not send the token there. */
  async *download({ id }: Artifact): AsyncIterable<Uint8Array> {
    const body = await this.#send(`GET /actions/artifacts/${id}/zip`);
    try {
      yield* body;
    } catch {
      throw new Failure('The download of the artifact was interrupted.', 'Run the job again.');
    }
  }

  /** Returns the settings of GitHub Pages, or undefined if it is turned off. */
  pages(): Promise<z.infer<typeof pages> | undefined> {
    return unlessMissing(this.#read('/pages', pages));
  }

  /** Returns undefined if there has been no build, or if GitHub does not say. */
  latestPagesBuild(): Promise<PagesBuild | undefined> {
    return this.#read('/pages/builds/latest', pagesBuild).catch(() => undefined);
  }

  async requestPagesBuild(): Promise<void> {
    await this.#send('POST /pages/builds');
  }

  async #list<Item>(query: string, schema: z.ZodType<Item[]>): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; ; page++) {
      const found = await this.#read(`${query}per_page=${PAGE_SIZE}&page=${page}`, schema);
      items.push(...found);
      if (found.length < PAGE_SIZE) return items;
    }
  }

  async #read<Value>(path: string, schema: z.ZodType<Value>): Promise<Value> {
    const response = new Response(await this.#send(`GET ${path}`));
    const result = schema.safeParse(await response.json().catch(() => undefined));
    if (result.success) return result.data;
    throw new Failure(`GitHub's answer to GET ${path} is not in the form that eodoc knows.`, 'Try a newer eodoc.');
  }

  async #send(route: string, parameters: Record<string, unknown> = {}): Promise<ReadableStream<Uint8Array>> {
    try {
      return (await this.#octokit.request(route, parameters)).data;
    } catch (error) {
      throw new GitHubFailure(route, error as RequestError);
    }
  }
}

class GitHubFailure extends Failure {
  readonly status: number | undefined;

  constructor(route: string, { status = 500, message, response }: RequestError) {
    const isTemporary = status >= 500 || /rate limit/i.test(message);
    super(
      `${response ? `GitHub answered ${status}` : 'GitHub did not answer'} to ${route}: ${safeForLog(message)}`,
      isTemporary
        ? 'Run the job again later.'
        : 'The job needs the permissions actions: read, contents: write, pages: write and pull-requests: write.',
    );
    this.status = status;
  }
}

function unlessMissing<Value>(call: Promise<Value>): Promise<Value | undefined> {
  return call.catch((error) =>
    error instanceof GitHubFailure && error.status === 404 ? undefined : Promise.reject(error),
  );
}

/** The throttling plugin obeys `retry-after` only if the message names a secondary rate limit, so this adds the name. */
function obeyRetryAfter(octokit: Octokit): void {
  octokit.hook.error('request', (error: RequestError) => {
    const { 'retry-after': wait, 'x-ratelimit-remaining': remaining } = error.response?.headers ?? {};
    const isLimited = error.status === 429 ? wait || remaining !== '0' : error.status === 403 && wait;
    if (isLimited && !/secondary rate/i.test(error.message)) error.message += ', a secondary rate limit';
    throw error;
  });
}

function shouldWait(seconds: number, _options: object, _octokit: object, retries: number): boolean {
  if (retries >= MAX_RETRIES || seconds > MAX_SECONDS) return false;
  printNote(`GitHub's rate limit is reached. Trying again in ${seconds} s.`);
  return true;
}

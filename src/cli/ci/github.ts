/** The few calls to GitHub's REST API that publishing needs, all about one repository. */
import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { Failure } from '../../core/errors.ts';
import { harmless } from './runner.ts';

const PAGE_SIZE = 100;
const READ_ATTEMPTS = 3;
const TIMEOUT = 10 * 60 * 1000;

const pullRequest = z.object({
  number: z.int().positive(),
  state: z.enum(['open', 'closed']),
  // A deleted fork leaves no repository.
  head: z.object({ sha: z.string(), ref: z.string(), repo: z.object({ id: z.int() }).nullable() }),
});
const comment = z.object({ id: z.int(), body: z.string().nullish(), user: z.object({ login: z.string() }).nullable() });
const artifact = z.object({ id: z.int(), name: z.string(), size_in_bytes: z.int(), expired: z.boolean() });
const pages = z.object({
  html_url: z.string().nullish(),
  build_type: z.string().nullish(),
  source: z.object({ branch: z.string(), path: z.string() }).nullish(),
});

export type PullRequest = z.infer<typeof pullRequest>;
export type Comment = z.infer<typeof comment>;
export type Artifact = z.infer<typeof artifact>;
export type Pages = z.infer<typeof pages>;

export class GitHub {
  readonly #root: string;
  readonly #token: string;

  constructor(apiUrl: string, repository: string, token: string) {
    this.#root = `${apiUrl}/repos/${repository}`;
    this.#token = token;
  }

  openPullRequests(): Promise<PullRequest[]> {
    return this.#list('/pulls?state=open&', z.array(pullRequest));
  }

  pullRequest(number: number): Promise<PullRequest | undefined> {
    return this.#find(`/pulls/${number}`, pullRequest);
  }

  comments(number: number): Promise<Comment[]> {
    return this.#list(`/issues/${number}/comments?`, z.array(comment));
  }

  async addComment(number: number, body: string): Promise<void> {
    await this.#write('POST', `/issues/${number}/comments`, { body });
  }

  async editComment(id: number, body: string): Promise<void> {
    await this.#write('PATCH', `/issues/comments/${id}`, { body });
  }

  async deleteComment(id: number): Promise<void> {
    const path = `/issues/comments/${id}`;
    const response = await this.#send('DELETE', path);
    if (response.status !== 404) await accepted(response, `DELETE ${path}`);
  }

  artifacts(run: number): Promise<Artifact[]> {
    const page = z.object({ artifacts: z.array(artifact) }).transform(({ artifacts }) => artifacts);
    return this.#list(`/actions/runs/${run}/artifacts?`, page);
  }

  /** The answer redirects to another host; `fetch` does not take the token along. */
  async *download({ id }: Artifact): AsyncIterable<Uint8Array> {
    const path = `/actions/artifacts/${id}/zip`;
    const { body } = await accepted(await this.#send('GET', path), `GET ${path}`);
    try {
      for await (const chunk of body ?? []) yield chunk;
    } catch {
      throw new Failure('The download of the artifact broke off.', 'Run the job again.');
    }
  }

  /** Absent while GitHub Pages is turned off. */
  pages(): Promise<Pages | undefined> {
    return this.#find('/pages', pages);
  }

  async requestPagesBuild(): Promise<void> {
    await this.#write('POST', '/pages/builds');
  }

  async #list<Item>(query: string, schema: z.ZodType<Item[]>): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; ; page++) {
      const path = `${query}per_page=${PAGE_SIZE}&page=${page}`;
      const found = await parsed(await this.#send('GET', path), `GET ${path}`, schema);
      items.push(...found);
      if (found.length < PAGE_SIZE) return items;
    }
  }

  async #find<Value>(path: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
    const response = await this.#send('GET', path);
    return response.status === 404 ? undefined : parsed(response, `GET ${path}`, schema);
  }

  async #write(method: string, path: string, body?: object): Promise<void> {
    await accepted(await this.#send(method, path, body), `${method} ${path}`);
  }

  /** Only reading is tried again: a write that seems to fail may have been done. */
  async #send(method: string, path: string, body?: object): Promise<Response> {
    for (let attempt = 1; ; attempt++) {
      const isLast = method !== 'GET' || attempt === READ_ATTEMPTS;
      try {
        const response = await fetch(this.#root + path, {
          method,
          headers: {
            accept: 'application/vnd.github+json',
            authorization: `Bearer ${this.#token}`,
            'content-type': 'application/json',
            'user-agent': 'eodoc',
          },
          signal: AbortSignal.timeout(TIMEOUT),
          ...(body && { body: JSON.stringify(body) }),
        });
        if (response.status < 500 || isLast) return response;
      } catch {
        if (isLast) throw new Failure(`Cannot reach ${this.#root}.`, 'Run the job again.');
      }
      await pause(500 * attempt);
    }
  }
}

async function accepted(response: Response, call: string): Promise<Response> {
  if (response.ok) return response;
  const reason = z.object({ message: z.string() }).safeParse(await response.json().catch(() => undefined)).data;
  throw new Failure(
    `GitHub answered ${response.status} to ${call}: ${harmless(reason?.message ?? response.statusText)}`,
    response.status < 500
      ? 'The job needs the permissions actions: read, contents: write, pages: write and pull-requests: write.'
      : 'Run the job again.',
  );
}

async function parsed<Value>(response: Response, call: string, schema: z.ZodType<Value>): Promise<Value> {
  await accepted(response, call);
  const result = schema.safeParse(await response.json().catch(() => undefined));
  if (result.success) return result.data;
  throw new Failure(`GitHub's answer to ${call} is not of the form that eodoc knows.`, 'Try a newer eodoc.');
}

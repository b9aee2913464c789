import type { Api } from '../../../eo-loader/model/api.ts';
import type { Headers, PublicHeader } from './types.ts';

interface WithHeaders {
  api: Api;
  headers?: Headers;
}

/** Every listed header that reaches a declaration, in order. Those that reach it on some platforms only come last. */
export function headersOf({ headers }: WithHeaders, declarationName: string): readonly PublicHeader[] {
  return headers?.get(declarationName) ?? [];
}

/** How a C program gets a declaration. There is no answer without `--header`, or if no header reaches it. */
export function headerOf(project: WithHeaders, declarationName: string): PublicHeader | undefined {
  return headersOf(project, declarationName)[0];
}

/** Only a declaration that is documented here can be not public, and only when headers are given. */
export function isPublic({ api, headers }: WithHeaders, declarationName: string): boolean {
  if (!headers || headers.has(declarationName)) return true;
  const declaration = api.get(declarationName);
  return !declaration || Boolean(declaration.included);
}

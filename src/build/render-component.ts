/**
 * The only file that uses Astro's private interface to render. It runs as part of the compiled templates, which hold
 * the version of Astro's runtime that they were compiled with.
 */
import type { SSRResult } from 'astro';
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import { createComponent, render, renderToString, type AstroComponentFactory } from 'astro/runtime/server/index.js';

/**
 * For each page, the container would make a route, a request and a response, which takes a tenth of a build. Our
 * components use only their props, so we take the container's rendering context once and use it for all pages.
 */
async function captureContext(): Promise<SSRResult> {
  const { promise, resolve } = Promise.withResolvers<SSRResult>();
  const probe = createComponent((context: SSRResult) => {
    resolve(context);
    return render``;
  });
  await (await AstroContainer.create()).renderToString(probe, { partial: false });
  return promise;
}

const context = await captureContext();

/** Renders a component as a whole HTML document. */
export async function renderComponent(component: AstroComponentFactory, props: object): Promise<string> {
  return String(await renderToString(context, component, props, {}, true));
}

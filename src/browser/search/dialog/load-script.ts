import { IS_ON_DISK } from '../../page/disk.ts';

/** What the reader can do about a file that did not load. */
export const LOAD_ADVICE = IS_ON_DISK
  ? "Check that the site's folder is complete."
  : 'Check your connection and try again.';

/** A script of search hands over its result as the `exported` property of its own element. */
export interface ExportingScript<Value> extends HTMLScriptElement {
  exported?: Value;
}

/** Runs a classic script, and gives what it exports. A page on disk can use neither `import` nor `fetch`. */
export function loadScript<Value>(src: string): Promise<Value> {
  const script: ExportingScript<Value> = Object.assign(document.createElement('script'), { src });
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      script.remove();
      if (script.exported === undefined) reject(new Error(`${src} did not load.`));
      else resolve(script.exported);
    };
    script.addEventListener('load', settle);
    script.addEventListener('error', settle);
    document.head.append(script);
  });
}

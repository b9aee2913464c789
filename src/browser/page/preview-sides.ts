/** A preview that has only the changed pages leaves the others to the main site. */

declare global {
  interface Window {
    /** Only such a preview has this. `urls` lists its pages and files. */
    eodocPreview?: { mainSite: string; urls: string[] };
  }
}

/** Takes the absolute address of a page or file under `root`, and gives its address on the side that has it. */
export function onItsSide(address: string, root: URL): string {
  const preview = window.eodocPreview;
  if (!preview || !address.startsWith(root.href)) return address;
  const url = address.slice(root.href.length);
  return preview.urls.includes(url.replace(/[?#].*/s, '')) ? address : new URL(preview.mainSite, root).href + url;
}

/**
 * The list of a site's published versions. Pages read it at run time, so a new release rebuilds no old one. Sites that
 * are already published read it with their own copy of this code: add keys, and never change the meaning of one.
 */
export const VERSION_LIST = { format: 'eodoc-versions', version: 1 } as const;

export interface PublishedVersion {
  label: string;
  /** The root of that version's site, from the folder of the list. */
  url: string;
}

export interface VersionList {
  /** The label of the latest release. The versions after it are older. The default is the first version. */
  latest?: string;
  /** Newest first. */
  versions: PublishedVersion[];
}

/** Returns undefined if the text is not a list in this format. It is checked by hand, to keep the menu's script small. */
export function parseVersionList(text: string): VersionList | undefined {
  try {
    const list = JSON.parse(text);
    const isValid =
      list.format === VERSION_LIST.format &&
      list.version === VERSION_LIST.version &&
      list.versions.every(({ label, url }: PublishedVersion) => isText(label) && isText(url));
    return isValid ? list : undefined;
  } catch {
    return undefined;
  }
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value.trim() !== '';
}

import type { Diagnostic } from '../../../eo-loader/source/diagnostic.ts';
import type { Settings } from '../../core/settings.ts';
import { readContent, type Content } from './content.ts';
import type { ReferenceWithHistory } from './context.ts';
import { linkContent, type LinkedGuides } from './link.ts';
import { linkInputs } from './link-inputs.ts';

/** Reads and parses the content folder. The result does not depend on the API, so `dev` can keep it. */
export function readGuides(settings: Settings): { data: Content; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  return { data: readContent(settings, diagnostics), diagnostics };
}

const lastLinked = new WeakMap<Content, { inputs: unknown[]; linked: LinkedGuides }>();

/** Links the guides to the API. After an edit that changes no name, such as one of a doc, the last result is reused. */
export function linkGuides(reference: ReferenceWithHistory, content: Content): LinkedGuides {
  const inputs = linkInputs(reference, content);
  const last = lastLinked.get(content);
  if (last?.inputs.length === inputs.length && inputs.every((input, at) => input === last.inputs[at]))
    return last.linked;
  const linked = linkContent(reference, content);
  lastLinked.set(content, { inputs, linked });
  return linked;
}

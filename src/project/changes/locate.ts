import type { TargetedChange } from '../../../eo-loader/diff/types.ts';
import type { Target } from '../../../eo-loader/docstring/types.ts';
import type { Api } from '../../../eo-loader/model/api.ts';
import { memberUrl } from '../../core/urls.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { ReportedChange } from './report.ts';

/** Returns the site URL of a declaration, a member, or a class's override of a member. */
export function urlOfTarget(api: Api, names: Catalogue, target: Target | undefined): string | undefined {
  if (!target) return undefined;
  const { declaration, member, memberKind } = target;
  const override = api
    .getClass(declaration)
    ?.overrides.find(({ name, kind }) => name === member && kind === memberKind);
  const page = override && names.urlOf({ declaration });
  return page ? memberUrl(page, override.kind, override.name) : names.urlOf(target);
}

/** Turns a change into an entry of a report, with its URL in the site of `api`. */
export function locate(api: Api, names: Catalogue, entry: TargetedChange): ReportedChange {
  const { name, kind, change, breaking, beta, promoted, reasons, before, after, docs } = entry;
  const url = urlOfTarget(api, names, entry.target);
  return { name, kind, change, breaking, beta, promoted, reasons, before, after, docs, url };
}

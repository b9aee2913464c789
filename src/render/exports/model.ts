import { serializeModel } from '../../../eo-loader/model/json.ts';
import { serializeCModel } from '../../project/c-changes/model.ts';
import { cModelOf } from '../../project/doxygen/c-model.ts';
import type { Project } from '../../project/project.ts';

/** `api.json`, which `eodoc export` prints too: the Eolian model, and the hand-written C API if there is one. */
export function serializeApi(project: Project): string {
  const c = cModelOf(project);
  return serializeModel(project.api.model, c && serializeCModel(c));
}

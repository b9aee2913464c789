/** What an event's entry has in place of parameters. */
import { printType } from '../../../../eo-loader/model/print.ts';
import type { Class, Event } from '../../../../eo-loader/model/types.ts';
import { isPublic } from '../../../project/headers/header-of.ts';
import type { Project } from '../../../project/project.ts';
import type { Optional } from '../../page/blocks.ts';
import { cCode, snippetCode } from '../../page/code.ts';
import { code } from '../../page/text.ts';
import type { Block, Parameter } from '../../page/types.ts';
import { eventSnippet, infoType } from '../../snippets/event.ts';
import { typeNote } from './parameters.ts';

export function payloadLine(project: Project, event: Event): Parameter {
  const { type } = event;
  const info = type && cCode(project, infoType(project.api, event) ?? printType(type));
  const notes = type?.kind === 'builtin' && type.arguments ? [typeNote(project, type)] : [];
  return { label: 'Payload', doc: info ? [code(info), ' in ', code('event->info')] : 'None', notes };
}

/** No program can use an event of a class that is not public. */
export function subscription(project: Project, owner: Class, event: Event, cls = owner): Optional<Block> {
  if (!isPublic(project, owner.name)) return false;
  const snippet = snippetCode(project, eventSnippet(project, owner, event, cls));
  return { kind: 'fold', title: 'Subscribe in C', blocks: [snippet], screenOnly: true };
}

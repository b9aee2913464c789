/** Describes what is wrong with a config file, and finds the JSON node of each problem. */
import { findNodeAtLocation, type Node } from 'jsonc-parser';
import type * as z from 'zod';
import { closest, didYouMean } from '../../../eo-loader/source/suggest.ts';
import { InvalidValue } from '../../core/setting-values.ts';
import type { SettingsCode } from './codes.ts';
import { parseRuleCode } from './rules.ts';
import { configJsonSchema } from './schema.ts';

export interface ConfigProblem {
  node: Node;
  code: SettingsCode;
  message: string;
  hint: string | undefined;
}

type Path = (string | number)[];
type Schema = z.core.JSONSchema.BaseSchema;

const TYPES = new Map([
  ['string', 'text in double quotes'],
  ['boolean', 'true or false'],
  ['number', 'a number'],
  ['int', 'a whole number'],
  ['array', 'a list in [ ]'],
  ['object', 'an object in { }'],
  ['record', 'an object in { }'],
]);

/** Hints for keys that are copied from a flag whose real key is spelled quite differently. */
const RENAMED = new Map([
  ['nobeta', '"beta": false'],
  ['nosystem', '"system": false'],
]);

export function explainIssue(issue: z.core.$ZodIssue, tree: Node): ConfigProblem[] {
  const path = issue.path as Path;
  const node = findNodeAtLocation(tree, path);
  const invalid = (at: Node, message: string, hint: string | undefined = hintAt(path)): ConfigProblem[] => [
    { node: at, code: 'config-value', message, hint },
  ];
  if (!node) {
    const parent = path.slice(0, -1);
    return invalid(findNodeAtLocation(tree, parent) ?? tree, `${nameOf(parent)} lacks '${path.at(-1)}'`);
  }
  const name = nameOf(path);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => unknownKey(keyNode(tree, [...path, key]), path));
    case 'invalid_type':
      return invalid(node, `${name} must be ${TYPES.get(issue.expected) ?? issue.expected}`);
    case 'invalid_value': {
      const choices = issue.values.map((value) => JSON.stringify(value)).join(' or ');
      return invalid(node, `${name} must be ${choices}`, didYouMean(String(node.value), issue.values.map(String)));
    }
    case 'too_small':
      return invalid(node, `${name} must ${node.type === 'array' ? 'not be empty' : `be at least ${issue.minimum}`}`);
    case 'too_big':
      return invalid(node, `${name} must be at most ${issue.maximum}`);
    case 'custom':
      return invalid(node, `Wrong value for ${name}: ${issue.message}`, issue.params?.hint);
    default:
      return invalid(node, `Wrong value for ${name}: ${issue.message}`);
  }
}

/** JSON parsers silently keep the last of two equal keys, so this reports them. */
export function findRepeatedKeys(node: Node): ConfigProblem[] {
  const seen = new Set<string>();
  const repeated = keysOf(node)
    .filter(({ value }) => seen.size === seen.add(value).size)
    .map((key): ConfigProblem => ({
      node: key,
      code: 'config-key',
      message: `'${key.value}' is set twice`,
      hint: 'Keep one.',
    }));
  return [...repeated, ...(node.children ?? []).flatMap(findRepeatedKeys)];
}

export function findWrongRuleCodes(tree: Node): ConfigProblem[] {
  return keysOf(findNodeAtLocation(tree, ['rules'])).flatMap((node): ConfigProblem | [] => {
    try {
      parseRuleCode(node.value);
      return [];
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      return { node, code: 'config-key', message: error.message, hint: error.hint };
    }
  });
}

function keysOf(node: Node | undefined): Node[] {
  return node?.type === 'object' ? (node.children ?? []).flatMap((property) => property.children?.[0] ?? []) : [];
}

function unknownKey(node: Node, path: Path): ConfigProblem {
  const known = Object.keys(schemaAt(path)?.properties ?? {}).filter((key) => key !== '$schema');
  const bare = String(node.value).replace(/[-_ ]/g, '');
  const meant = RENAMED.get(bare.toLowerCase()) ?? (known.includes(bare) ? bare : closest(bare, known));
  const hint = meant ? `Did you mean '${meant}'?` : `The keys are ${known.join(', ')}.`;
  return { node, code: 'config-key', message: `There is no setting ${nameOf([...path, node.value])}`, hint };
}

function keyNode(tree: Node, path: Path): Node {
  return findNodeAtLocation(tree, path)?.parent?.children?.[0] ?? tree;
}

function hintAt(path: Path): string | undefined {
  const { description, properties } = schemaAt(path) ?? {};
  if (properties && path.length > 0) return `Its keys are ${Object.keys(properties).join(', ')}.`;
  return description ?? (path.length > 0 ? hintAt(path.slice(0, -1)) : undefined);
}

function schemaAt(path: Path): Schema | undefined {
  return path.reduce<Schema | undefined>(
    (schema, step) => (typeof step === 'number' ? schema?.items : schema?.properties?.[step]) as Schema | undefined,
    configJsonSchema(),
  );
}

function nameOf(path: Path): string {
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return name ? `'${name.replace(/^\./, '')}'` : 'The config';
}

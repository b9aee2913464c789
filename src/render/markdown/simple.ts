/**
 * Prints the plain blocks that make up nearly all of a reference page, many times as fast as the general printer. Each
 * function gives `undefined` for what needs more care, and the general printer then takes the whole block.
 */
import type { List, PhrasingContent, RootContent } from 'mdast';

export type HrefOf = (url: string) => string;

/** An underscore inside a word means nothing, and a final `!` would make an image of a link that follows. */
const MARKUP = /[\\`*[\]<~|]|&(?! )|!$|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g;
const MAY_NEED_CARE = /[\\`*[\]<~|&!_\n\r]/;
/** A line that starts or ends like this could be read as another kind of block, or lose its spaces. */
const RISKY_START = /^(?:[\s#>+=-]|\d+[.)]|$)/;
const RISKY_END = /[\s#]/;

export function printSimpleBlock(node: RootContent, hrefOf: HrefOf): string | undefined {
  switch (node.type) {
    case 'paragraph':
    case 'heading': {
      const line = phrasing(node.children, hrefOf);
      if (line === undefined || RISKY_START.test(line) || RISKY_END.test(line.slice(-1))) return undefined;
      return node.type === 'heading' ? `${'#'.repeat(node.depth)} ${line}` : line;
    }
    case 'code': {
      const language = node.lang ?? '';
      const isSimple = node.value !== '' && !node.value.includes('```') && !node.meta && /^[\w+-]*$/.test(language);
      return isSimple ? `\`\`\`${language}\n${node.value}\n\`\`\`` : undefined;
    }
    case 'html':
      return node.value;
    case 'blockquote':
      return flow(node.children, hrefOf)?.replace(/^(.?)/gm, (_, first) => (first ? `> ${first}` : '>'));
    case 'list':
      return node.ordered ? undefined : bullets(node, hrefOf);
    default:
      return undefined;
  }
}

function flow(nodes: readonly RootContent[], hrefOf: HrefOf): string | undefined {
  let all: string | undefined;
  for (const [index, node] of nodes.entries()) {
    const printed = printSimpleBlock(node, hrefOf);
    if (printed === undefined || (node.type === 'list' && nodes[index - 1]?.type === 'list')) return undefined;
    all = all === undefined ? printed : `${all}\n\n${printed}`;
  }
  return all;
}

function bullets({ children, spread }: List, hrefOf: HrefOf): string | undefined {
  const items: string[] = [];
  for (const item of children) {
    const isSimple = typeof item.checked !== 'boolean' && (item.spread || item.children.length === 1);
    const printed = isSimple && item.children[0]?.type === 'paragraph' ? flow(item.children, hrefOf) : undefined;
    if (printed === undefined) return undefined;
    items.push(`- ${item.children.length > 1 ? printed.replace(/\n(?!\n)/g, '\n  ') : printed}`);
  }
  return items.join(spread ? '\n\n' : '\n');
}

function phrasing(nodes: readonly PhrasingContent[], hrefOf: HrefOf): string | undefined {
  let line = '';
  let previous: string | undefined;
  for (const node of nodes) {
    const printed = inline(node, hrefOf, node === nodes.at(-1));
    if (printed === undefined || (node.type === 'strong' && previous === 'strong')) return undefined;
    // The backticks of two code spans that touch would run together.
    line += node.type === 'inlineCode' && previous === 'inlineCode' ? ` ${printed}` : printed;
    if (printed !== '') previous = node.type;
  }
  return line;
}

function inline(node: PhrasingContent, hrefOf: HrefOf, isLast: boolean): string | undefined {
  switch (node.type) {
    case 'text':
      if (!MAY_NEED_CARE.test(node.value)) return node.value;
      return /[\n\r]/.test(node.value) ? undefined : node.value.replace(MARKUP, '\\$&');
    case 'inlineCode':
      return /[`\n\r]|^ | $|^$/.test(node.value) ? undefined : `\`${node.value}\``;
    case 'strong': {
      // Within a line, stars are sure to count as markup only with a letter on their inner side.
      const inside = phrasing(node.children, hrefOf);
      return inside && /^[A-Za-z][\w ]*[A-Za-z]$/.test(isLast ? inside.replace(/:$/, '') : inside)
        ? `**${inside}**`
        : undefined;
    }
    case 'link': {
      const url = hrefOf(node.url);
      const label = phrasing(node.children, hrefOf);
      return label === undefined || label.includes(']:') || node.title || !/^[\w./:#%-]+$/.test(url)
        ? undefined
        : `[${label}](${url})`;
    }
    default:
      return undefined;
  }
}

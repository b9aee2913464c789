import type { Block } from '../render/page/types.ts';

/** `root` is the way from the page to the site's root, such as `../../`. Site URLs follow it. */
export type WithRoot<Props> = Props & { root: string };

/** The props of the component that lays out one kind of block. */
export type BlockProps<Kind extends Block['kind']> = WithRoot<Omit<Extract<Block, { kind: Kind }>, 'kind'>>;

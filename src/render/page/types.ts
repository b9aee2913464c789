/** The page model: plain data that the components lay out as HTML, and that `markdown/` prints as Markdown. */
import type { Token } from '../highlight/roles.ts';
import type { Badge, Code, Doc, Link, Text } from './text.ts';

/** A page that has not been worked out yet. */
export interface PageSource {
  url: string;
  load: () => Promise<Page>;
}

/** What all pages of a site have in common. */
export interface Site {
  title: string;
  /** What the current version is called. */
  label?: string;
  /** The site URL of the logo. */
  logo: string;
  /** The links in the header. */
  sections: MenuLink[];
  banner?: string;
  /** Whether this is a preview that has only the changed pages. */
  isChangedOnly?: boolean;
  /** Where the site is published. */
  publicUrl?: string;
  /** The URL of the list of published versions, from the site's root or the host's. */
  versions?: string;
  noindex: boolean;
  hasCustomStyle: boolean;
  /** The script with which `eodoc dev` reloads the page. */
  liveScript?: { src: string; events: string; version: string };
}

export interface Page {
  /** From the root of the site, such as `api/efl/loop/`. */
  url: string;
  /** For one part of a long page, the URL of the page that knows which part has each anchor. */
  wholeUrl?: string;
  title: string;
  description?: string;
  /** The way from the home page to this one. */
  crumbs: Crumb[];
  /** Where it is absent, the title is the heading. */
  heading?: Heading;
  /** What stands before the first section. */
  blocks: Block[];
  sections?: Section[];
  toc?: TocEntry[];
  sidebar?: Sidebar;
  previous?: NavItem;
  next?: NavItem;
}

export interface Heading {
  text: Text;
  id?: string;
  /** What sort of declaration the page is about, such as `abstract class`. */
  kind?: string;
  badges?: Badge[];
  /** Links that stand at the end of the heading's line. */
  meta?: Text[];
}

export interface Crumb {
  text: string;
  url?: string;
}

export interface TocEntry {
  /** 2 for a section, and 3 for what is in it. */
  depth: number;
  id: string;
  text: string;
}

export interface NavItem {
  text: string;
  url: string;
  /** A short warning that follows the text, such as `beta`. */
  mark?: string;
  summary?: string;
  items?: NavItem[];
}

export interface MenuLink extends NavItem {
  /** The name of the menu that holds the link. */
  group?: string;
}

/** An anchor whose content is on another page. One without text is not listed, unless the address names it. */
export interface MovedAnchor {
  id: string;
  url: string;
  text?: string;
}

export interface Sidebar {
  /** Names the navigation for screen readers. */
  label: 'Namespace' | 'Guides' | 'C API';
  title: NavItem;
  groups: { title?: string; items: NavItem[] }[];
  /** Leads to the whole list, when only a part of it is shown. */
  more?: NavItem;
}

export interface Section {
  id: string;
  title: string;
  count?: number;
  blocks: Block[];
  /** Whether the page's filter box looks through this section. */
  filtered?: boolean;
  /** Puts the filter box beside the title, and says what it looks through. */
  filterBox?: string;
  /** Anchors of earlier releases that now lead here. */
  formerIds?: string[];
}

export type ParagraphStyle = 'lead' | 'muted' | 'notes' | 'search-hint';

export type Block =
  | Doc
  | Code
  | { kind: 'guide'; doc: Doc; id?: string }
  | { kind: 'paragraph'; text: Text; style?: ParagraphStyle }
  | { kind: 'signatures'; signatures: Code[] }
  /** The box at the top of a declaration's page. */
  | { kind: 'facts'; rows: Row[] }
  /** `style` holds CSS classes. The lists that have any have a narrower first column. */
  | { kind: 'rows'; rows: Row[]; style?: string; filtered?: boolean }
  | { kind: 'links'; links: Text[]; broad?: boolean }
  /** The page's script follows the link that the address names. */
  | { kind: 'moved'; anchors: MovedAnchor[]; broad?: boolean }
  /** A fold with no title continues the text before it. `screenOnly` leaves it out of print while it is closed. */
  | { kind: 'fold'; title?: Text; blocks: Block[]; open?: boolean; screenOnly?: true }
  | { kind: 'related'; blocks: Block[] }
  | { kind: 'members'; members: Member[] }
  | { kind: 'parameters'; parameters: Parameter[] }
  /** A titled part of a section. */
  | { kind: 'group'; id: string; title: string; blocks: Block[] }
  | { kind: 'inherited'; groups: InheritedGroup[] }
  | { kind: 'member-index'; groups: IndexGroup[] }
  | { kind: 'filter'; noun: string }
  /** Buttons that each list all members of one kind. */
  | { kind: 'kind-filter'; kinds: { kind: string; text: string }[] }
  | { kind: 'diagram'; svg: string }
  | { kind: 'class-tree'; classes: TreeNode[] }
  /** `current` is the URL of the page that shows the letters. */
  | { kind: 'letters'; letters: NavItem[]; current: string }
  /** `titled` gives the list a heading, to set it off from the text above it. */
  | { kind: 'guide-list'; items: NavItem[]; titled: boolean }
  /** A whole file. A line that is left out is `undefined`. */
  | { kind: 'listing'; lines: (Token[] | undefined)[] }
  | { kind: 'change-summary'; groups: IndexGroup[] }
  | { kind: 'diff'; lines: DiffLine[] }
  | { kind: 'changes'; changes: Change[] };

/** Something on a page that links lead to. */
export interface LinkTarget {
  id: string;
  /** Such as `method`. */
  kind: string;
  name: string;
}

export interface Member extends LinkTarget {
  /** Another class declares it, and has its full entry. */
  brief?: true;
  /** The filter box finds the member by these too. */
  cNames: string[];
  badges: Badge[];
  /** Its version and the link to its source. */
  meta: Text[];
  /** In C, then in Eolian. */
  signatures: Code[];
  doc?: Doc;
  parameters: Parameter[];
  /** What ends the entry, such as the classes that override it. */
  blocks: Block[];
}

/** A line of the table under a function: a parameter, the result, or the text of one accessor. */
export interface Parameter {
  name?: string;
  /** Stands in the place of a name, such as `Returns`. */
  label?: string;
  badges?: Badge[];
  /** Which accessors have it, such as `set only`. */
  role?: string;
  doc?: Text;
  /** What the C type does not tell, such as the default and the ownership. Each is a sentence. */
  notes?: Text[];
}

/** A term and its description. */
export interface Row {
  term: Text;
  text?: Text;
  /** They follow the text. */
  blocks?: Block[];
  /** Set if links lead to the row. Such a row has `meta` at its far end. */
  entry?: LinkTarget;
  meta?: Text[];
}

/** What a class inherits from one ancestor. */
export interface InheritedGroup {
  id: string;
  owner: Link;
  badges: Badge[];
  /** Such as `3 properties, 1 event`. */
  size: string;
  members: InheritedMember[];
}

export interface InheritedMember extends Row {
  kind: string;
  name: string;
  /** An override replaced its text, so the page that declares it does not tell all. */
  rewritten?: boolean;
}

/** Links to other places on the same page. */
interface IndexGroup {
  title: string;
  items: { id: string; text: string; count?: number }[];
}

export interface TreeNode {
  name: Text;
  summary: string;
  /** The bases that the nesting does not show. */
  bases: Text[];
  children: TreeNode[];
}

export interface Change {
  id: string;
  /** A rename has the anchor of its new name too. */
  otherId?: string;
  name: string;
  url?: string;
  badge: Badge;
  cNames: string[];
  reasons: { text: Text; incompatible: boolean }[];
  /** The lines of the Eolian signature and of the C one. */
  signatures: DiffLine[][];
  docs: { of: Text; text: Text }[];
}

export interface DiffLine {
  side: 'before' | 'after' | 'both';
  tokens: Token[];
}

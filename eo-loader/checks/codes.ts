import type { Severity } from '../source/diagnostic.ts';

interface CodeInfo {
  severity: Severity;
  summary: string;
}

const warning = (summary: string): CodeInfo => ({ severity: 'warning', summary });

/** What EFL's own tools refuse or warn of. */
const LANGUAGE_CODES = {
  'old-syntax': warning("A form from an older EFL is used among today's."),
  'refused-syntax': warning("The meaning is clear, but EFL's own tools cannot parse it."),
  'missing-import': warning('A file uses a name from another that it does not import.'),
  'base-kind': warning('A parent, extension, requirement or composite is the wrong kind of class.'),
  'repeated-entry': warning('A list of bases or constructors names something twice.'),
  'unmet-requirement': warning('A class uses a mixin without inheriting the class that it requires.'),
  'not-inherited': warning('An `implements` or `constructors` entry names a class that is not inherited.'),
  'invalid-implements': warning('An `implements` entry has the wrong form for its member.'),
  'invalid-name': warning('A name is a reserved word, or a C prefix is not in lower case.'),
  unimplemented: warning('A class has no body for an interface function or a pure virtual one.'),
  'member-clash': warning('Two methods or properties in one hierarchy share a name.'),
  'event-clash': warning('Two events in one hierarchy share a name.'),
  'part-clash': warning('Two parts in one hierarchy share a name.'),
  'part-name': warning('A part has the name of a method or property of its class.'),
  'recursive-type': warning('A struct or function type contains itself.'),
  'beta-in-stable': warning('Stable API uses a beta type, class or error, or has a beta parent.'),
  'unstable-construct': warning('Stable API uses a construct that only beta API may use.'),
  'event-type': warning('A stable event has a type that events cannot carry.'),
  'missing-since': warning('The documentation of stable API has no `@since`.'),
  'double-pointer': warning('`@by_ref` or `ptr` is applied to a type that is a pointer already.'),
  'not-ownable': warning('`@move` is applied to a type that cannot be owned.'),
  'misplaced-const': warning('`const` is applied to a string or to a result returned by value.'),
  'misplaced-void': warning('`void` is used where a type with values is needed.'),
  'misplaced-qualifier': warning('`const`, `ptr`, a direction or an attribute is used where it is not allowed.'),
  'misplaced-default': warning('A parameter that cannot have a default has one.'),
  'misplaced-pure-virtual': warning('`@pure_virtual` is used outside an abstract class or mixin.'),
  'misplaced-section': warning('An interface or mixin has a section that its kind does not allow.'),
  'value-type': warning('A value does not match the type that it is given to.'),
  'inherited-reference': warning('A reference names a member that the class only inherits.'),
  'file-name': warning('A class is not alone in the `.eo` file that is named after it, or a `.eo` file has no class.'),
  'file-clash': warning("Two files have the same name, or a type has the name of a class's file."),
};

/** Checks that `eolian_gen` does not make. They run only when the config's `rules` name them. */
export const OPT_IN_CODES = {
  'namespace-clash': warning('A stable declaration has the name of a namespace.'),
  'unused-import': warning('A file uses nothing from a file that it imports.'),
  'efl-since': warning('The `@since` of stable API is not an EFL version from 1.22 on.'),
};

/** The conventions of EFL's writers. They run under `--style`, or when the config's `rules` name them. */
export const STYLE_CODES = {
  'style-capital': warning('A sentence starts in lower case.'),
  'style-full-stop': warning('A paragraph does not end with a full stop.'),
  'style-line-length': warning('A line has 120 characters or more.'),
  'style-markup': warning('A doc has Markdown or HTML, which shows as typed.'),
  'style-summary': warning('The first paragraph has more than one sentence.'),
  'style-property-doc': warning('A property is documented on its accessors rather than as a whole.'),
  'style-method-verb': warning('The documentation of a method does not start with a verb such as "Destroys".'),
  'style-boolean-query': warning('The documentation of a Boolean query does not start with "Returns $true if".'),
  'style-parameter-name': warning('A `$name` looks like a typo of a parameter.'),
};

export const CHECK_CODES = { ...LANGUAGE_CODES, ...OPT_IN_CODES, ...STYLE_CODES };

export type CheckCode = keyof typeof CHECK_CODES;

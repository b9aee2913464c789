import type { FileRule, Rule } from './rule.ts';
import { baseKind } from './rules/base-kind.ts';
import { betaInStable } from './rules/beta-in-stable.ts';
import { eventClash, memberClash, partClash } from './rules/clashes.ts';
import { doublePointer } from './rules/double-pointer.ts';
import { eflSince } from './rules/efl-since.ts';
import { eventType } from './rules/event-type.ts';
import { fileClash, fileName } from './rules/file-name.ts';
import { inheritedReference } from './rules/inherited-reference.ts';
import { invalidImplements } from './rules/invalid-implements.ts';
import { invalidName } from './rules/invalid-name.ts';
import { misplacedConst } from './rules/misplaced-const.ts';
import { misplacedDefault } from './rules/misplaced-default.ts';
import { misplacedPureVirtual } from './rules/misplaced-pure-virtual.ts';
import { misplacedQualifier } from './rules/misplaced-qualifier.ts';
import { misplacedSection } from './rules/misplaced-section.ts';
import { misplacedVoid } from './rules/misplaced-void.ts';
import { missingImport } from './rules/missing-import.ts';
import { missingSince } from './rules/missing-since.ts';
import { namespaceClash } from './rules/namespace-clash.ts';
import { notInherited } from './rules/not-inherited.ts';
import { notOwnable } from './rules/not-ownable.ts';
import { oldSyntax } from './rules/old-syntax.ts';
import { partName } from './rules/part-name.ts';
import { recursiveType } from './rules/recursive-type.ts';
import { refusedSyntax } from './rules/refused-syntax.ts';
import { repeatedEntry } from './rules/repeated-entry.ts';
import { unimplemented } from './rules/unimplemented.ts';
import { unmetRequirement } from './rules/unmet-requirement.ts';
import { unstableConstruct } from './rules/unstable-construct.ts';
import { unusedImport } from './rules/unused-import.ts';
import { valueType } from './rules/value-type.ts';
import { booleanQuery } from './style/boolean-query.ts';
import { capital } from './style/capital.ts';
import { fullStop } from './style/full-stop.ts';
import { lineLength } from './style/line-length.ts';
import { markup } from './style/markup.ts';
import { methodVerb } from './style/method-verb.ts';
import { parameterName } from './style/parameter-name.ts';
import { propertyDoc } from './style/property-doc.ts';
import { summary } from './style/summary.ts';

export const RULES: readonly (Rule | FileRule)[] = [
  baseKind,
  betaInStable,
  memberClash,
  eventClash,
  partClash,
  doublePointer,
  eflSince,
  eventType,
  fileClash,
  fileName,
  inheritedReference,
  invalidImplements,
  invalidName,
  misplacedConst,
  misplacedDefault,
  misplacedPureVirtual,
  misplacedQualifier,
  misplacedSection,
  misplacedVoid,
  missingImport,
  missingSince,
  namespaceClash,
  notInherited,
  notOwnable,
  oldSyntax,
  partName,
  recursiveType,
  refusedSyntax,
  repeatedEntry,
  unimplemented,
  unmetRequirement,
  unstableConstruct,
  unusedImport,
  valueType,
  booleanQuery,
  capital,
  fullStop,
  lineLength,
  markup,
  methodVerb,
  parameterName,
  propertyDoc,
  summary,
];

import { problem } from '../source/codes.ts';
import type { Place } from '../source/source-file.ts';
import type { Scalar } from '../syntax/literals.ts';
import type { ConstantNode, EnumFieldNode, EnumNode, Expression, Step } from '../syntax/tree.ts';
import type { Aliases } from './aliases.ts';
import { applyBinary, applyUnary, isInteger, toCLiteral, type Outcome } from './arithmetic.ts';
import type { DeclarationIndex } from './declaration-index.ts';
import type { ForeignSymbols } from './foreign.ts';
import { describeCycle, visitInOrder } from './graph.ts';
import type { Reporter } from './reporter.ts';
import type { NameUse, Value } from './types.ts';

/** A constant or enum member, which an expression can refer to by name. */
type Definition = ConstantNode | EnumFieldNode;

const HINTS = {
  'division-by-zero': 'Check the divisor, and the constants that it is made of.',
  'invalid-expression': "A suffix gives a number its type: '1u', '1ull', '1.0'.",
};

/** Evaluates expressions. Each constant and enum member is worked out once, whatever the order they are written in. */
export class Values {
  readonly #index: DeclarationIndex;
  readonly #aliases: Aliases;
  readonly #foreign: ForeignSymbols;
  readonly #reporter: Reporter;
  readonly #results = new Map<Definition, Scalar | undefined>();
  readonly #predecessors = new Map<Definition, EnumFieldNode | undefined>();

  constructor(index: DeclarationIndex, aliases: Aliases, foreign: ForeignSymbols, reporter: Reporter) {
    this.#index = index;
    this.#aliases = aliases;
    this.#foreign = foreign;
    this.#reporter = reporter;
  }

  ofExpression(expression: Expression): Value {
    for (const definition of this.#namedIn(expression)) this.#valueOf(definition);
    return toValue(this.#evaluate(expression), expression);
  }

  ofConstant(node: ConstantNode): Value | undefined {
    return node.value && toValue(this.#valueOf(node), node.value);
  }

  ofEnumField(owner: EnumNode, field: EnumFieldNode): Value {
    this.#recordPredecessors(owner);
    return toValue(this.#valueOf(field), field.value ?? { place: field.place });
  }

  #valueOf(definition: Definition): Scalar | undefined {
    visitInOrder(
      definition,
      this.#results,
      (each) => this.#inputsOf(each),
      (each) => this.#results.set(each, each.value ? this.#evaluate(each.value) : this.#implicitValue(each)),
      (cycle) => {
        const [{ name, place } = definition] = cycle;
        const message = `The value of '${name}' depends on itself: ${describeCycle(cycle.map((each) => each.name))}`;
        this.#reporter.report(
          place,
          problem('constant-cycle', message, 'Give one of them a plain value.', name.length),
        );
      },
    );
    return this.#results.get(definition);
  }

  #inputsOf(definition: Definition): Definition[] {
    if (definition.value) return this.#namedIn(definition.value);
    const predecessor = this.#predecessors.get(definition);
    return predecessor ? [predecessor] : [];
  }

  #implicitValue(definition: Definition): Scalar | undefined {
    if (definition.kind === 'constant') return undefined;
    const predecessor = this.#predecessors.get(definition);
    if (!predecessor) return { kind: 'int', value: 0n };
    const before = this.#results.get(predecessor);
    return before && this.#checked(applyBinary('+', before, { kind: 'int', value: 1n }), definition.place);
  }

  /**
   * Every name in the expression must have been evaluated. If an operand has no value, that was reported already, and
   * the result has no value either.
   */
  #evaluate({ steps }: Expression): Scalar | undefined {
    const stack: (Scalar | undefined)[] = [];
    for (const step of steps) stack.push(this.#applyStep(step, stack));
    return stack.pop();
  }

  #applyStep(step: Step, stack: (Scalar | undefined)[]): Scalar | undefined {
    if (step.kind === 'literal') return step.value;
    if (step.kind === 'name') {
      const definition = this.#definitionOf(step.name);
      if (!definition) this.#reportUnknown(step);
      else if (definition.kind === 'constant' && definition.isVariable) this.#reportVariable(step);
      return definition && this.#results.get(definition);
    }
    const right = stack.pop();
    if (step.kind === 'unary') return right && this.#checked(applyUnary(step.operator, right), step.place);
    const left = stack.pop();
    return left && right && this.#checked(applyBinary(step.operator, left, right), step.place);
  }

  #checked(outcome: Outcome, place: Place): Scalar | undefined {
    if (outcome.kind !== 'fault') return outcome;
    this.#reporter.report(place, problem(outcome.code, outcome.message, HINTS[outcome.code]));
    return undefined;
  }

  #namedIn({ steps }: Expression): Definition[] {
    return steps.flatMap((step) => (step.kind === 'name' && this.#definitionOf(step.name)) || []);
  }

  /** Finds the constant of this name, or else the `Enum.member`. The enum may be named through an alias. */
  #definitionOf(name: string): Definition | undefined {
    const whole = this.#index.find(name)?.node;
    if (whole?.kind === 'constant') return whole;
    const dot = name.lastIndexOf('.');
    let owner = dot === -1 ? undefined : this.#index.find(name.slice(0, dot))?.node;
    if (owner?.kind === 'alias') {
      const end = this.#aliases.endOf(owner);
      owner = end.kind === 'named' ? this.#index.find(end.name)?.node : undefined;
    }
    if (owner?.kind !== 'enum') return undefined;
    this.#recordPredecessors(owner);
    return this.#index.member(owner, 'field', name.slice(dot + 1));
  }

  #recordPredecessors({ members }: EnumNode): void {
    if (members[0] && this.#predecessors.has(members[0])) return;
    members.forEach((field, position) => this.#predecessors.set(field, members[position - 1]));
  }

  #reportVariable({ name, place }: NameUse): void {
    const message = `'${name}' is a variable, so a value cannot be made from it`;
    this.#reporter.report(place, problem('unknown-constant', message, "Declare it with 'const'.", name.length));
  }

  #reportUnknown(use: NameUse): void {
    if (this.#foreign.has(use.name)) return;
    const candidates = (): string[] =>
      [...this.#index.entries.values()].flatMap(({ node }) => {
        if (node.kind === 'enum') return node.members.map(({ name }) => `${node.name}.${name}`);
        return node.kind === 'constant' ? node.name : [];
      });
    const inFull = use.name.includes('.') ? undefined : "An enum member is always written in full: 'Enum.member'.";
    this.#reporter.unknown('unknown-constant', use, `Unknown constant '${use.name}'`, candidates, inFull);
  }
}

function toValue(result: Scalar | undefined, { text, place }: { text?: string; place: Place }): Value {
  const integer = result && isInteger(result) ? String(result.value) : undefined;
  return { text, literal: result && toCLiteral(result), integer, kind: result?.kind, place };
}

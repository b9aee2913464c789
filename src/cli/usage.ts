/** Finds all that is wrong with a call. Commander alone stops at the first fault, and gives it no place. */
import { parseArgs } from 'node:util';
import { InvalidArgumentError, type Command, type Option } from 'commander';
import { diagnosticAt, sortDiagnostics, type Diagnostic } from '../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../eo-loader/source/source-file.ts';
import { closest, didYouMean } from '../../eo-loader/source/suggest.ts';
import type { SettingsCode } from '../project/config/codes.ts';
import { InvalidValue, parseChoice } from '../project/config/values.ts';

interface Fault {
  /** Which argument is at fault. */
  index: number;
  code: SettingsCode;
  message: string;
  hint: string;
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];
type FlagToken = Extract<Token, { kind: 'option' }>;

export function findUsageFaults(program: Command, args: readonly string[]): Diagnostic[] {
  const words = [program.name(), ...args].map(quote);
  const line = new SourceFile('command line', 'command line', words.join(' '));
  const diagnostics = faultsOf(program, args, 0).map(({ index, ...problem }) => {
    const before = words.slice(0, index + 1).join(' ');
    const place = line.placeAt(Math.min(before.length + 1, line.text.length));
    return diagnosticAt(line, place, { severity: 'error', length: words[index + 1]?.length, ...problem });
  });
  return sortDiagnostics(diagnostics);
}

function faultsOf(command: Command, args: readonly string[], start: number): Fault[] {
  const tokens = tokenize(command, args.slice(start)).map((token) => ({ ...token, index: token.index + start }));
  const operands = tokens.filter((token) => token.kind === 'positional');
  const first = command.commands.length > 0 ? operands[0] : undefined;
  const flags = tokens.filter((token) => token.kind === 'option').filter(({ index }) => !first || index < first.index);
  if (flags.some(({ rawName }) => rawName === '-h' || rawName === '--help')) return [];
  const faults = flags.flatMap((flag) => faultsOfFlag(command, flag, args));

  if (first) {
    // An operand after an unknown flag may be that flag's value.
    const named = faults.length > 0 ? (operands.find(({ value }) => subcommand(command, value)) ?? first) : first;
    return [...faults, ...faultsOfSubcommand(command, args, named.index)];
  }
  if (faults.some(({ code }) => code === 'unknown-flag')) return faults;
  faults.push(...operands.filter(({ value }) => value === '').map(({ index }) => emptyOperand(index)));
  const expected = command.registeredArguments;
  if (expected.at(-1)?.variadic) return faults;
  const surplus = operands.slice(expected.length).map(({ index, value }): Fault => ({
    index,
    code: 'extra-argument',
    message: `'${pathOf(command)}' has no use for '${value}'`,
    hint: `Usage: ${pathOf(command)} ${command.usage()}`,
  }));
  return [...faults, ...surplus];
}

function emptyOperand(index: number): Fault {
  const hint = "If a variable stands here, it has no value. The working folder is '.'.";
  return { index, code: 'invalid-flag', message: 'This path is empty', hint };
}

function faultsOfSubcommand(parent: Command, args: readonly string[], index: number): Fault[] {
  const name = args[index] ?? '';
  if (name === 'help') {
    const topic = args[index + 1];
    return topic === undefined || subcommand(parent, topic) ? [] : [unknownCommand(parent, topic, index + 1)];
  }
  const found = subcommand(parent, name);
  if (found) return faultsOf(found, args, index + 1);
  const meant = subcommand(parent, closest(name, namesOf(parent)) ?? '');
  return [unknownCommand(parent, name, index), ...(meant ? faultsOf(meant, args, index + 1) : [])];
}

function unknownCommand(parent: Command, name: string, index: number): Fault {
  const hint = didYouMean(name, namesOf(parent)) ?? `The commands are ${namesOf(parent).join(', ')}.`;
  return { index, code: 'unknown-command', message: `There is no command '${name}'`, hint };
}

function faultsOfFlag(command: Command, token: FlagToken, args: readonly string[]): Fault[] {
  const { rawName, value, inlineValue, index } = token;
  const typed = (args[index] ?? rawName).replace(/=.*/s, '');
  // Taken letter by letter, `-out x` would mean `-o ut x`.
  const option = optionOf(command, `-${typed}`) ? undefined : optionOf(command, rawName);
  const fault = (code: SettingsCode, message: string, hint: string, at = index): Fault[] => [
    { index: at, code, message, hint },
  ];
  if (!option) {
    return fault('unknown-flag', `'${pathOf(command)}' has no flag '${typed}'`, hintForFlag(command, typed));
  }
  const usage = `Write '${option.flags.replace(/^-\w, /, '')}'.`;
  if (!option.required && !option.optional) {
    return value === undefined ? [] : fault('invalid-flag', `'${rawName}' takes no value`, usage);
  }
  if (value === undefined || (!inlineValue && optionOf(command, value))) {
    return option.required ? fault('invalid-flag', `'${rawName}' needs a value`, usage) : [];
  }
  try {
    if (option.argChoices) parseChoice(value, option.argChoices);
    else option.parseArg?.(value, option.defaultValue);
    return [];
  } catch (error) {
    if (!(error instanceof InvalidValue || error instanceof InvalidArgumentError)) throw error;
    const hint = (error instanceof InvalidValue && error.hint) || usage;
    return fault('invalid-flag', `Wrong value for '${rawName}': ${error.message}`, hint, index + (inlineValue ? 0 : 1));
  }
}

function hintForFlag(command: Command, typed: string): string {
  const flag = typed.replace(/^-*/, '--');
  const own = [...command.options.flatMap(({ long }) => long ?? []), '--help'];
  const others = (command.parent ?? command).commands.filter((other) => other !== command && optionOf(other, typed));
  const paths = others.map((other) => `'${pathOf(other)}'`);
  if (paths.length > 0) return `It goes after ${paths.join(', ').replace(/, (?=[^,]*$)/, ' or ')}.`;
  // The nearest spelling would mean the reverse.
  const reversed = flag.startsWith('--no-') ? `--${flag.slice(5)}` : `--no-${flag.slice(2)}`;
  const opposite = optionOf(command, reversed);
  if (opposite) return `To do without '${opposite.long}', leave it out, here and in the config file.`;
  const begun = own.filter((long) => flag.length > 3 && (long.startsWith(flag) || flag.startsWith(long)));
  const near = closest(
    flag.slice(2),
    own.map((long) => long.slice(2)),
  );
  const meant = own.includes(flag) ? flag : near ? `--${near}` : begun[0];
  return meant ? `Did you mean '${meant}'?` : `'${pathOf(command)} --help' lists the flags.`;
}

function tokenize(command: Command, args: string[]): Token[] {
  const options = command.options.map(({ long, short, required }) => [
    long?.slice(2) ?? short?.slice(1),
    { type: required ? 'string' : 'boolean', ...(short && { short: short.slice(1) }) },
  ]);
  return parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true }).tokens;
}

function optionOf(command: Command, flag: string): Option | undefined {
  return command.options.find(({ long, short }) => flag === long || flag === short);
}

function subcommand(parent: Command, name: string): Command | undefined {
  return parent.commands.find((command) => command.name() === name);
}

function namesOf(parent: Command): string[] {
  return parent.commands.map((command) => command.name());
}

function pathOf(command: Command): string {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

function quote(word: string): string {
  return /^[^\s'"]+$/.test(word) ? word : JSON.stringify(word);
}

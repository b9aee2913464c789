/** Reports a mistake on the command line like any other diagnostic: with a code, a column and a hint. */
import type { Command, CommanderError, Option } from 'commander';
import { diagnosticAt } from '../../eo-loader/source/diagnostic.ts';
import { SourceFile } from '../../eo-loader/source/source-file.ts';
import { InvalidSettings } from '../core/errors.ts';
import { printResult } from '../core/node/terminal.ts';
import type { SettingsCode } from '../project/config/codes.ts';
import { InvalidValue } from '../core/setting-values.ts';

/** Makes the command and its subcommands throw InvalidSettings if `args` are wrong, in place of exiting. */
export function throwOnMistakes(command: Command, args: readonly string[]): void {
  const name = fullName(command);
  const findOption = (flag: string): Option | undefined =>
    command.options.find(({ long, short }) => flag === long || flag === short);
  const fail = (word: string, code: SettingsCode, message: string, hint = `See '${name} --help'.`): never => {
    throw mistakeAt(args, word, { code, message, hint });
  };

  const explain = ({ code, message }: CommanderError): void => {
    const word = /'(.*)'/s.exec(message)?.[1] ?? '';
    const flag = word.replace(/=.*/s, '');
    const meant = /\n\(Did you mean (?:one of )?(.+)\?\)$/.exec(message)?.[1];
    const hint = meant && `Did you mean '${meant.replaceAll(', ', "' or '")}'?`;
    const extra = command.args[command.registeredArguments.length] ?? '';
    if (code === 'commander.unknownCommand') fail(word, 'unknown-command', `There is no command '${word}'`, hint);
    if (code === 'commander.excessArguments') fail(extra, 'extra-argument', `'${name}' does not take '${extra}'`);
    if (code === 'commander.optionMissingArgument') needsValue(args.at(-1) ?? '');
    if (code !== 'commander.unknownOption') return;
    if (findOption(flag)) fail(word, 'invalid-flag', `'${flag}' takes no value`);
    fail(word, 'unknown-flag', `'${name}' has no flag '${flag}'`, hint);
  };
  const needsValue = (flag: string): never => fail(flag, 'invalid-flag', `'${flag}' needs a value`);
  command.configureOutput({ writeOut: printResult, outputError: () => {} }).exitOverride((error) => {
    explain(error);
    throw error;
  });

  for (const option of command.options.filter(({ required }) => required)) {
    const { long = '', short, parseArg } = option;
    option.argParser((value, previous) => {
      // Commander would read `--out --strict` as a folder named `--strict`, and `-out x` as `-o ut x`.
      if (findOption(value) && args.includes(value)) needsValue(long);
      const joined = `${short}${value}`;
      if (findOption(`-${joined}`) && args.includes(joined)) {
        fail(joined, 'unknown-flag', `'${name}' has no flag '${joined}'`, `Did you mean '-${joined}'?`);
      }
      try {
        return parseArg ? parseArg(value, previous) : value;
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        const word = args.includes(value) ? value : `${long}=${value}`;
        return fail(word, 'invalid-flag', `Wrong value for '${long}': ${error.message}`, error.hint);
      }
    });
  }
  command.hook('preAction', (_, running) => {
    const hint = "If you passed a variable, it has no value. Write '.' for the working folder.";
    if (running.args.includes('')) fail('', 'invalid-flag', 'This path is empty', hint);
  });
  for (const subcommand of command.commands) throwOnMistakes(subcommand, args);
}

function mistakeAt(
  args: readonly string[],
  word: string,
  problem: { code: SettingsCode; message: string; hint: string },
): InvalidSettings {
  const words = ['eodoc', ...args].map((arg) => (/^[^\s'"]+$/.test(arg) ? arg : JSON.stringify(arg)));
  const line = new SourceFile('command line', 'command line', words.join(' '));
  const index = args.lastIndexOf(word) + 1;
  const place = line.placeAt(words.slice(0, index).reduce((offset, before) => offset + before.length + 1, 0));
  return new InvalidSettings([
    diagnosticAt(line, place, { severity: 'error', length: words[index]?.length, ...problem }),
  ]);
}

function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}

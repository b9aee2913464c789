/** For each flag that the config file can set, a flag that undoes it, such as `--no-strict` or `--no-baseline`. */
import { Option, type Command } from 'commander';
import { memoize } from '../core/memoize.ts';

const turnedOff = memoize<Command, Set<string>>(() => new Set());

/** Whether the command line says to ignore what the config file has for this flag. */
export function isTurnedOff(command: Command, flag: string): boolean {
  return turnedOff(command).has(flag);
}

/** Adds the opposites, if the command reads a config file. The help explains them in one line. */
export function addOpposites(command: Command): Command {
  const flags = command.options.map(({ long }) => long);
  if (!flags.includes('--config') || flags.includes('--no-config')) return command;
  for (const option of command.options.filter(({ hidden }) => !hidden)) {
    const opposite = new Option(option.negate ? `--${option.attributeName()}` : `--no-${option.name()}`).hideHelp();
    command.addOption(opposite);
    if (!option.required) continue;
    // Commander would set the flag's value to false.
    command.on(`option:${opposite.name()}`, () => {
      turnedOff(command).add(option.attributeName());
      command.setOptionValueWithSource(option.attributeName(), option.defaultValue, 'cli');
    });
  }
  if (flags.includes('--noindex')) {
    command.addOption(new Option('--index').hideHelp());
    command.on('option:index', () => command.setOptionValueWithSource('noindex', false, 'cli'));
  }
  return command.addHelpText(
    'after',
    "\nTo undo a setting of the config file, put 'no-' before its flag: --no-strict.",
  );
}

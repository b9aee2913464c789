import { Command } from 'commander';
import { printDiagnostics, printResult } from '../core/node/terminal.ts';
import { fails } from '../core/settings.ts';
import { examples } from './help.ts';
import { addSettingFlags, flagOf, settingsOf } from './options.ts';

export const exportCommand: Command = new Command('export')
  .description('print the resolved model as JSON')
  .argument('[SOURCES...]', 'folders or files of Eolian (default: the working folder)')
  .addOption(flagOf('strict'))
  .addOption(flagOf('keepGoing', 'print what can be read, even on failure'))
  .addHelpText(
    'after',
    examples(
      ['eodoc export src > api.json', 'Keep the model of a release, to compare with later'],
      ["eodoc export src | jq -r '.declarations[].name'", 'List the declarations'],
    ),
  )
  .action(async (sources: string[], _flags, command: Command) => {
    const settings = await settingsOf(command, sources);
    const { apiInputsOf, loadProject } = await import('../project/load.ts');
    const { serializeModel } = await import('../../eo-loader/model/json.ts');
    const { project, diagnostics } = await loadProject({
      ...apiInputsOf(settings),
      doxygen: undefined,
      doxyfile: undefined,
    });
    printDiagnostics(diagnostics);
    const failed = fails(diagnostics, settings);
    if (failed) process.exitCode = 1;
    if (!failed || settings.keepGoing) printResult(serializeModel(project.api.model));
  });

addSettingFlags(exportCommand, 'eolian');

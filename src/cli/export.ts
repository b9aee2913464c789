import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { printable } from '../../eo-loader/source/format-diagnostic.ts';
import { printDiagnostics, printNote, printResult } from '../core/node/terminal.ts';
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
    const { serializeApi } = await import('../render/exports/model.ts');
    // The Eolian model does not need Doxygen to have run.
    const lacksXml = settings.doxygen !== undefined && !existsSync(settings.doxygen);
    if (lacksXml) printNote(`There is no ${printable(settings.doxygen ?? '')}, so the model has no hand-written C.`);
    const { project, diagnostics } = await loadProject(
      apiInputsOf(lacksXml ? { ...settings, doxygen: undefined } : settings),
    );
    printDiagnostics(diagnostics);
    const failed = fails(diagnostics, settings);
    if (failed) process.exitCode = 1;
    if (!failed || settings.keepGoing) printResult(serializeApi(project));
  });

addSettingFlags(exportCommand, 'eolian');

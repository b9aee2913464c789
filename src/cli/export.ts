import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { printable } from '../../eo-loader/source/format-diagnostic.ts';
import { UsageError } from '../core/errors.ts';
import { printDiagnostics, printNote, printResult } from '../core/node/terminal.ts';
import { parseChoice, parseText } from '../core/setting-values.ts';
import { fails, type Settings } from '../core/settings.ts';
import type { Exporter } from './export-formats.ts';
import { examples } from './help.ts';
import { addSettingFlags, flagOf, settingsOf } from './options.ts';

const EXPORT_FORMATS = ['json', 'man', 'devhelp', 'tagfile', 'redirects'] as const;

interface ExportFlags {
  format?: (typeof EXPORT_FORMATS)[number];
  /** Only the flag counts: the config's `out` is the folder of the site. */
  out?: string;
}

export const exportCommand: Command = new Command('export')
  .description('print the resolved model as JSON, or write man pages, indexes for other tools, or redirects')
  .argument('[SOURCES...]', 'folders or files of Eolian (default: the working folder)')
  .addOption(
    new Option('--format <FORMAT>', `${EXPORT_FORMATS.join(', ')} (default: json)`).argParser((text) =>
      parseChoice(text, EXPORT_FORMATS),
    ),
  )
  .option('-o, --out <DIR>', 'where to write man pages or redirects', parseText)
  .addOption(flagOf('site', 'where the site is published, which redirects lead to'))
  .addOption(flagOf('title'))
  .addOption(flagOf('label'))
  .addOption(flagOf('strict'))
  .addOption(flagOf('keepGoing', 'export what can be read, even on failure'))
  .addHelpText(
    'after',
    examples(
      ['eodoc export src > api.json', 'Keep the model of a release, to compare with later'],
      ["eodoc export src | jq -r '.declarations[].name'", 'List the declarations'],
      ['eodoc export --format man --out man', 'Write man/man3/NAME.3'],
      ['eodoc export --format redirects --site https://example.org/ --out old', 'Keep the old addresses working'],
    ),
  )
  .action(async (sources: string[], { format = 'json', out }: ExportFlags, command: Command) => {
    const writesFiles = format === 'man' || format === 'redirects';
    if (writesFiles && out === undefined)
      throw new UsageError(`The format '${format}' needs a folder.`, "Add '--out DIR'.");
    if (!writesFiles && out !== undefined) {
      throw new UsageError(
        `The format '${format}' is printed, and takes no '--out'.`,
        "Send it to a file with '> FILE'.",
      );
    }
    const settings = await settingsOf(command, sources);
    const { inputs, run } =
      format === 'json'
        ? await modelExporter(settings)
        : await (await import('./export-formats.ts')).exporterFor(format, settings);
    const { project, diagnostics } = await (await import('../project/load.ts')).loadProject(inputs);
    printDiagnostics(diagnostics);
    const failed = fails(diagnostics, settings);
    if (failed) process.exitCode = 1;
    if (!failed || settings.keepGoing) await run(project);
  });

addSettingFlags(exportCommand, 'eolian', 'inputs');

async function modelExporter(settings: Settings): Promise<Exporter> {
  const { apiInputsOf } = await import('../project/load.ts');
  const { serializeApi } = await import('../render/exports/model.ts');
  // The Eolian model does not need Doxygen to have run.
  const lacksXml = settings.doxygen !== undefined && !existsSync(settings.doxygen);
  if (lacksXml) printNote(`There is no ${printable(settings.doxygen ?? '')}, so the model has no hand-written C.`);
  return {
    inputs: apiInputsOf(lacksXml ? { ...settings, doxygen: undefined } : settings),
    run: (project) => printResult(serializeApi(project)),
  };
}

import { Command } from 'commander';
import { InvalidValue, parseSiteUrl, parseText } from '../../core/setting-values.ts';
import { examples } from '../help.ts';
import type { PublishOptions } from './publish.ts';

export const ciCommand: Command = new Command('ci')
  .description('the steps of the GitHub workflows that `eodoc init` writes')
  .addHelpText(
    'after',
    examples(
      ['eodoc ci build', 'In a job with no secrets; the action does this'],
      ['eodoc ci publish --branch gh-pages', 'In a workflow_run job, with GITHUB_TOKEN set'],
    ),
  );

ciCommand
  .command('build')
  .description('check with annotations, put the API changes in the job summary, and build')
  .addHelpText(
    'after',
    examples([
      'INPUT_SOURCES=src INPUT_FAIL_ON=breaking eodoc ci build',
      "The action's inputs come in the environment",
    ]),
  )
  .action(async () => {
    const { buildForCi } = await import('./build.ts');
    process.exitCode = buildForCi();
  });

ciCommand
  .command('publish')
  .description('publish the main site, tag or preview that a build uploaded, and remove closed previews')
  .option('--branch <NAME>', 'the branch that holds the site', parseText, 'gh-pages')
  .option('--site <URL>', 'where that branch is served (default: where GitHub Pages says)', parseSiteUrl)
  .option('--size-limit <MB>', 'how much the branch may hold (default: 1000 on GitHub Pages)', parseMegabytes)
  .addHelpText('after', examples(['eodoc ci publish --branch docs --site https://example.org/', 'Served elsewhere']))
  .action(async (options: PublishOptions) => {
    const { publish } = await import('./publish.ts');
    await publish(options);
  });

function parseMegabytes(text: string): number {
  if (/^\d+(?:\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidValue(`'${text}' is not a size`, 'Give a number of megabytes, such as 500.');
}

/** Runs eodoc from its sources instead of dist/, so that Astro has to compile the templates. */
import { main } from '../../src/cli/main.ts';

await main(process.argv.slice(2));

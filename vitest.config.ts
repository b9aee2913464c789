import { transform } from '@astrojs/compiler-rs';
import { transformWithOxc } from 'vite';
import { configDefaults, defineConfig } from 'vitest/config';

/** Each of these folders of `tests/` is a suite that needs a browser, Debian packages, the registry or the corpus. */
const SUITE_FOLDERS = ['chromium', 'packaging', 'conformance'];

/** Tests that start a process, such as the eodoc command or git. They are slow, so `npm test` leaves them out. */
const PROCESS_TESTS = 'tests/**/*.process.test.ts';

/** These stop a suite with one message when something that it needs is missing. */
const SETUPS: Record<string, string> = {
  chromium: 'tests/support/browser-setup.ts',
  conformance: 'tests/support/conformance-setup.ts',
};

const elsewhere = [...configDefaults.exclude, ...SUITE_FOLDERS.map((folder) => `tests/${folder}/**`)];

function suite(name: string, include: string, exclude = configDefaults.exclude) {
  return { extends: true as const, test: { name, include: [include], exclude, globalSetup: SETUPS[name] } };
}

/** Lets a test import a component, without the time that starting Astro takes. */
const components = {
  name: 'astro-components',
  transform(source: string, filename: string) {
    if (!filename.endsWith('.astro')) return undefined;
    const options = {
      filename,
      internalURL: 'astro/compiler-runtime',
      compact: 'jsx',
      resultScopedSlot: true,
    } as const;
    return transformWithOxc(transform(source, { ...options, resolvePath: (path) => path }).code, `${filename}.ts`);
  },
};

export default defineConfig({
  plugins: [components],
  test: {
    // Test files share a worker's imports, which halves the time of `npm test`. So a test must undo what it stubs.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      suite('unit', 'tests/**/*.test.ts', [...elsewhere, PROCESS_TESTS]),
      suite('process', PROCESS_TESTS, elsewhere),
      ...SUITE_FOLDERS.map((folder) => suite(folder, `tests/${folder}/**/*.test.ts`)),
    ],
  },
});

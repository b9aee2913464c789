import { configDefaults, defineConfig } from 'vitest/config';

/** These need a browser, Debian packages, the registry or `../shared`; `.ci/run` runs them. */
const SUITES = ['chromium', 'packaging', 'conformance'];
const limits = { testTimeout: 300_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...limits,
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: [...configDefaults.exclude, ...SUITES.map((suite) => `tests/${suite}/**`)],
        },
      },
      ...SUITES.map((name) => ({ test: { ...limits, name, include: [`tests/${name}/**/*.test.ts`] } })),
    ],
  },
});

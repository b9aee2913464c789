/** Mistakes on the command line or in the config file. They end a command with exit code 2. */
export const SETTINGS_CODES = {
  'unknown-command': { severity: 'error', summary: 'There is no such command.' },
  'unknown-flag': { severity: 'error', summary: 'The command has no such flag.' },
  'invalid-flag': { severity: 'error', summary: "A flag's value is missing or wrong, or a path is empty." },
  'extra-argument': { severity: 'error', summary: 'The command takes fewer arguments.' },
  'config-syntax': { severity: 'error', summary: 'The config file is not JSON.' },
  'config-version': { severity: 'error', summary: 'The config file is for a newer eodoc.' },
  'config-key': { severity: 'error', summary: 'A key of the config file is unknown, or set twice.' },
  'config-value': { severity: 'error', summary: 'A value in the config file is wrong.' },
} as const;

export type SettingsCode = keyof typeof SETTINGS_CODES;

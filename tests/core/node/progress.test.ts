import { expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from '../../../src/core/node/progress.ts';

function outputOfARun(isTTY: boolean, CI: string) {
  let output = '';
  let now = 0;
  const write = (text) => (output += text);
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, columns: 80, write } as any);
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.stubEnv('CI', CI).stubEnv('TERM', 'xterm').stubEnv('NO_COLOR', '1');
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  const progress = new Progress();
  progress.start('Writing');
  for (const done of [1, 2]) {
    now += 3000;
    progress.advance(done, 4);
  }
  progress.clear();
  return output;
}

test('a terminal gets one changing line, which is cleared', () => {
  expect(outputOfARun(true, '')).toBe('\rWriting...\x1b[K\rWriting... 25%\x1b[K\rWriting... 50%\x1b[K\r\x1b[K');
});

test.each([
  ['a pipe', false, ''],
  ['a terminal in CI', true, 'true'],
])('%s gets a few plain lines', (_name, isTTY, CI) => {
  expect(outputOfARun(isTTY, CI)).toBe('Writing...\nWriting... 50%\n');
});

/**
 * Drives Debian's Firefox by WebDriver BiDi. Playwright needs a build of its own, and Puppeteer would add 40 MB to every
 * install from git. A page has the few methods of Playwright's that the tests of both browsers share.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../../bench/chromium.ts';

/** The values of Firefox's pointer preferences: a coarse pointer, and a fine one that can hover. */
const [FINGER, MOUSE] = [1, 6];

export function findFirefox() {
  const path = process.env.FIREFOX ?? findOnPath(['firefox-esr', 'firefox']);
  if (path) return path;
  throw new Error('Firefox is missing. Put it on PATH (apt-get install firefox-esr), or set FIREFOX to its path.');
}

/** The caller must close the browser. */
export async function launchFirefox({ hasTouch }) {
  const profile = mkdtempSync(join(tmpdir(), 'eodoc-firefox-'));
  const preferences = {
    'ui.primaryPointerCapabilities': hasTouch ? FINGER : MOUSE,
    'ui.allPointerCapabilities': hasTouch ? FINGER : MOUSE,
    'dom.w3c_touch_events.enabled': Number(hasTouch),
    'fission.autostart': false,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const flags = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port=0'];
  const child = spawn(findFirefox(), flags, {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, HOME: profile },
  });
  const exited = once(child, 'exit');
  const send = await connect(await addressOf(child));
  await send('session.new', { capabilities: {} });
  return {
    newPage: (viewport) => newPage(send, viewport),
    async close() {
      child.kill();
      await exited;
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function addressOf(child) {
  let printed = '';
  return new Promise<string>((resolve, reject) => {
    child.on('exit', () => reject(new Error(`Firefox did not start:\n${printed}`)));
    child.stderr.on('data', (chunk) => {
      const address = /BiDi listening on (ws:\S+)\s/.exec((printed += chunk))?.[1];
      if (address) resolve(`${address}/session`);
    });
  });
}

/** Gives a function that sends one command and waits for its result. */
async function connect(address: string) {
  const socket = new WebSocket(address);
  const waiting = new Map();
  socket.addEventListener('message', ({ data }) => {
    const { id, type, result, message } = JSON.parse(data);
    if (type === 'error') waiting.get(id)?.reject(new Error(message));
    else waiting.get(id)?.resolve(result);
  });
  await once(socket, 'open');
  return (method: string, params: object) =>
    new Promise<any>((resolve, reject) => {
      const id = waiting.size;
      waiting.set(id, { resolve, reject });
      socket.send(JSON.stringify({ id, method, params }));
    });
}

async function newPage(send, viewport) {
  const { userContext } = await send('browser.createUserContext', {});
  const { context } = await send('browsingContext.create', { type: 'tab', userContext });
  await send('browsingContext.setViewport', { context, viewport });

  async function evaluate(code, argument?) {
    const expression = `(async () => JSON.stringify(await (${code})(${JSON.stringify(argument)})))()`;
    const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
    if (answer.type === 'exception') throw new Error(answer.exceptionDetails.text);
    return answer.result.value && JSON.parse(answer.result.value);
  }
  const perform = (source) => send('input.performActions', { context, actions: [source] });
  const press = (pointerType: string) => async (x: number, y: number) => {
    const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y) };
    const actions = [move, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }];
    await perform({ type: 'pointer', id: pointerType, parameters: { pointerType }, actions });
  };
  const type = (text: string) => {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((event) => ({ type: event, value })));
    return perform({ type: 'key', id: 'keyboard', actions });
  };
  return {
    evaluate,
    mouse: { click: press('mouse') },
    touchscreen: { tap: press('touch') },
    keyboard: { type },
    goto: (url: string) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    goBack: () => send('browsingContext.traverseHistory', { context, delta: -1 }),
    close: () => send('browser.removeUserContext', { userContext }),
  };
}

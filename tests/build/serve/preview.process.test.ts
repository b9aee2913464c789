import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eodoc, startServer } from '../../support/cli.ts';
import { folderWith } from '../../support/files.ts';
import { get } from './request.ts';

const FILES = {
  'site/index.html': 'home',
  'site/404.html': 'lost',
  'site/guides/a b+é/index.html': 'guide',
  'site/source/a.eo/index.html': 'source',
  'site/assets/site.js': '',
  'site/api/index.md': '',
  'site/.git/config': 'private',
  'site-next/index.html': 'private',
  'notes.txt': 'private',
};

test('serves a site on loopback as a static host does', async () => {
  const { url } = await startServer(['preview'], { cwd: folderWith(FILES) });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get(url, '/?q=a')).toMatchObject({ status: 200, body: 'home' });
  expect(await get(url, '/guides/a%20b+%C3%A9/')).toMatchObject({ status: 200, body: 'guide' });
  expect(await get(url, '/source/a.eo?q=a')).toMatchObject({ status: 302, headers: { location: '/source/a.eo/?q=a' } });
  expect(await get(url, '/api/nothing/')).toMatchObject({ status: 404, body: 'lost' });
  expect((await get(url, '/assets/site.js')).headers['content-type']).toBe('text/javascript; charset=utf-8');
  expect((await get(url, '/api/index.md')).headers['content-type']).toBe('text/markdown; charset=utf-8');
  expect(await get(url, '/', { method: 'HEAD' })).toMatchObject({ body: '', headers: { 'content-length': '4' } });
  expect((await get(url, '/', { method: 'POST' })).status).toBe(405);
});

test('serves a folder of versions, and starts at the latest that it has', async () => {
  const versions = [
    { label: 'next', url: 'next/' },
    { label: 'elsewhere', url: 'https://example.org/' },
    { label: '1.2', url: './v1.2%20é' },
  ];
  const list = JSON.stringify({ format: 'eodoc-versions', version: 1, latest: '1.2', versions });
  const files = {
    'versions.json': list,
    'next/index.html': 'next',
    'v1.2 é/index.html': '1.2',
    'v1.2 é/404.html': 'lost',
  };
  const cwd = folderWith(files);
  const { url } = await startServer(['preview', '.'], { cwd });
  expect(await get(url, '/')).toMatchObject({ status: 302, headers: { location: '/v1.2%20%C3%A9/' } });
  expect(await get(url, '/next/')).toMatchObject({ status: 200, body: 'next' });
  expect(await get(url, '/versions.json')).toMatchObject({ status: 200, body: list });
  expect(await get(url, '/next/api/')).toMatchObject({ status: 404, body: 'lost' });
  renameSync(join(cwd, 'v1.2 é'), join(cwd, 'gone'));
  expect((await get(url, '/')).headers.location).toBe('/next/');
});

test('serves nothing outside the site', async () => {
  const cwd = folderWith(FILES);
  symlinkSync('../notes.txt', join(cwd, 'site/link.txt'));
  symlinkSync('../site-next', join(cwd, 'site/next'));
  const { url } = await startServer(['preview', 'site'], { cwd });
  const paths = ['/../notes.txt', '/%2e%2e/notes.txt', '/..%2fnotes.txt', '/..%5cnotes.txt', '/../site-next/', '/%'];
  for (const path of [...paths, '/%00', '/link.txt', '/next/', '/next', '/.git/config', '//source/a.eo', '/assets/']) {
    expect(await get(url, path), path).toMatchObject({ status: 404, body: 'lost' });
  }
  expect((await get(url, '/', { headers: { host: 'other.example' } })).status).toBe(403);
  expect((await get(url, '/', { headers: { host: 'localhost:1' } })).status).toBe(200);
});

test('shows a site that was swapped in meanwhile, and stops on Ctrl-C', async () => {
  const cwd = folderWith({ 'out/index.html': 'old', 'new/index.html': 'new', 'eodoc.config.json': '{"out": "out"}' });
  const { url, stop } = await startServer(['preview'], { cwd });
  renameSync(join(cwd, 'out'), join(cwd, 'old'));
  renameSync(join(cwd, 'new'), join(cwd, 'out'));
  expect((await get(url, '/')).body).toBe('new');
  expect(await stop()).toMatchObject({ signal: 'SIGINT', stderr: '' });
});

test.each(['preview', 'dev'])('%s names the cause when its port is taken', async (command) => {
  const cwd = folderWith(FILES);
  const { port } = new URL((await startServer(['preview'], { cwd })).url);
  const { code, stderr } = await eodoc([command, '--port', port], { cwd });
  expect(code).toBe(1);
  expect(stderr).toMatch(new RegExp(`^eodoc: error: Port ${port} on 127.0.0.1 is already in use.\n.*--port`));
});

test.each([
  ['absent', 'it does not exist'],
  ['.', 'it has no index.html'],
])('refuses the folder %s', async (folder, cause) => {
  const { code, stderr } = await eodoc(['preview', folder, '--port', '0'], { cwd: folderWith(FILES) });
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

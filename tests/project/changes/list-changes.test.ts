import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { listChanges } from '../../../src/project/changes/list-changes.ts';
import { checkReleaseOrder } from '../../../src/project/history/order.ts';
import { replacementOf } from '../../../src/project/history/replacement.ts';
import { listRemoved } from '../../../src/project/history/removed.ts';
import { releaseOf, stepOf } from '../../../src/project/history/steps.ts';
import { projectOf } from '../../support/projects.ts';
import { compound, details, fn, member, members, projectWithC } from '../doxygen/fixtures.ts';

const cls = (methods) => `class Kq.Port { methods { ${methods} } }`;
const OBJECT = '(Eo *obj)';
const byHand = (name, args = OBJECT, inside?) => fn(name, inside, { args });

/** A side is Eolian alone, or Eolian and the members of a group of hand-written C. */
async function compare(...sides) {
  const [before, after] = await Promise.all(
    sides.map(([eolian, ...c]) =>
      c.length > 0
        ? projectWithC([compound('group', 'G', members(c.join('')))], { 'a.eo': eolian })
        : projectOf(eolian),
    ),
  );
  const step = stepOf(releaseOf('1', before), releaseOf('2', after));
  const lines = listChanges(after, step).map(({ name, change, breaking, reasons, url }) =>
    [name, change, breaking && '(breaks)', ...reasons.map(({ text }) => text), url].filter(Boolean).join(' '),
  );
  return { lines, after, step };
}

const OTHER = byHand('kq_other');

test('with no C API to ask, a removal says nothing of C', async () => {
  expect((await compare([cls('go {}')], [cls('')])).lines).toEqual([
    'Kq.Port.go removed (breaks) It is gone from the Eolian API.',
  ]);
});

test('a C API can tell that a name of its own library is gone, but not one of another', async () => {
  const linesWith = async (c) => (await compare([cls('go {}'), c], [cls(''), c])).lines;
  expect(await linesWith(OTHER)).toEqual(['Kq.Port.go removed (breaks) Code that uses it no longer builds.']);
  expect(await linesWith(byHand('zip_open'))).toEqual(['Kq.Port.go removed (breaks) It is gone from the Eolian API.']);
});

test('a function that moves from Eolian to a header is compatible, and is one entry', async () => {
  const { lines, after, step } = await compare([cls('go {}'), OTHER], [cls(''), OTHER, byHand('kq_port_go')]);
  expect(lines).toEqual([
    'Kq.Port.go changed It leaves Eolian, and hand-written C still declares `kq_port_go`. c/g/#kq_port_go',
  ]);
  expect(listRemoved([step], after)).toMatchObject([{ name: 'Kq.Port.go', cNames: [], keptCName: 'kq_port_go' }]);
});

test('such a function breaks if its prototype changes on the way', async () => {
  const moved = byHand('kq_port_go', '(Eo *obj, int speed)');
  expect((await compare([cls('go {}'), OTHER], [cls(''), OTHER, moved])).lines).toEqual([
    expect.stringContaining('Kq.Port.go changed (breaks) It takes 2 parameters, where it took 1.'),
  ]);
});

test('a function that moves from a header to Eolian is not removed', async () => {
  expect((await compare([cls(''), OTHER, byHand('kq_port_go')], [cls('go {}'), OTHER])).lines).toEqual([
    'Kq.Port.go added api/kq/port/#method-go',
    'kq_port_go changed It is now generated from `Kq.Port.go`. api/kq/port/#method-go',
  ]);
});

test('a type that leaves Eolian and stays in a header is compatible', async () => {
  const typedef = member('typedef', 'Kq_Id', { type: 'int', inside: details('An id.') });
  const { lines } = await compare([`${cls('')} type @extern Kq.Id: int;`, typedef], [cls(''), typedef]);
  expect(lines).toEqual(['Kq.Id changed It leaves Eolian, and hand-written C still declares `Kq_Id`. c/g/#Kq_Id']);
});

test('only a generated type needs the beta macro once it turns beta', async () => {
  const { lines } = await compare(
    ['struct @extern A; struct B; type C: __undefined_type;'],
    ['struct @extern @beta A; struct @beta B; type @beta C: __undefined_type;'],
  );
  expect(lines).toEqual([
    expect.stringMatching(/^A changed It is now beta in Eolian/),
    expect.stringMatching(/^B changed \(breaks\).*EFL_BETA/),
    expect.stringMatching(/^C changed It is now beta in Eolian/),
  ]);
});

test('a removal and its successor are one rename, but two unrelated names are not', async () => {
  const doc = '[[Starts the port at once.]]';
  expect((await compare([cls(`go { ${doc} } a {}`)], [cls(`start { ${doc} } b {}`)])).lines).toEqual([
    'Kq.Port.a removed (breaks) It is gone from the Eolian API.',
    'Kq.Port.b added api/kq/port/#method-b',
    'Kq.Port.go removed (breaks) It is renamed to `Kq.Port.start`. api/kq/port/#method-start',
  ]);
});

test.each([
  ['Use kq_other() instead.', 'kq_other'],
  ['Use kq_other() or kq_third().', undefined],
  ['Use kq_absent().', undefined],
])('a C function that was deprecated with %j has the successor %s', async (advice, expected) => {
  const notice = `<xrefsect id="deprecated_1_deprecated000001"><xreftitle>Deprecated</xreftitle><xrefdescription><para>${advice}</para></xrefdescription></xrefsect>`;
  const { after, step } = await compare([cls(''), OTHER, byHand('kq_old', OBJECT, details(notice))], [cls(''), OTHER]);
  const [removed] = listRemoved([step], after);
  expect(replacementOf({ ...after, history: { steps: [step], removed: [removed] } }, removed)?.name).toBe(expected);
});

test.each([
  [['1.9', '1.10'], undefined, 0],
  [['1.10', '1.9'], undefined, 1],
  [['v3', 'v2', 'v1'], undefined, 2],
  [['1.2'], '1.1', 1],
  [['1.2.3'], '1.2', 0],
  [['2.0-rc1', '2.0', 'old'], undefined, 0],
])('releases %j before %s get %i warnings of their order', (labels, label, count) => {
  const releases = labels.map((each) => ({ label: each, source: '.' }));
  expect(checkReleaseOrder({ ...DEFAULT_SETTINGS, releases, label })).toHaveLength(count);
});

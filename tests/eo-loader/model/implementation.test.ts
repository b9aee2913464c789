import { expect, test } from 'vitest';
import { implementationStatus } from '../../../eo-loader/model/implementation.ts';
import { withoutBeta } from '../../../eo-loader/model/stable.ts';
import { loadText } from '../../support/eolian.ts';

function statusOf(api, name: string) {
  const spell = ({ owner, member, accessors }) => [`${owner.name}.${member.name}`, ...accessors].join(' ');
  const { unimplemented, composed } = implementationStatus(api, api.getClass(name));
  return { unimplemented: unimplemented.map(spell), composed: composed.map(spell) };
}

const { api } = loadText(`
  interface Switch { methods { flip @beta {} @property on {} } }
  interface Dial extends Switch { methods { turn {} } }
  interface Plug { methods { pull {} push {} } }
  abstract Device implements Switch composites Plug {
    methods { hum @pure_virtual {} }
    implements { Switch.on { get; } Plug.push; }
  }
  class Lamp extends Device {}
  class Stray extends Elsewhere implements Switch {}`);

test('tells what has no body from what comes by composition', () => {
  expect(statusOf(api, 'Lamp')).toEqual({
    unimplemented: ['Switch.flip', 'Switch.on set', 'Device.hum'],
    composed: ['Plug.pull'],
  });
});

test("leaves out a class's own pure virtual functions", () => {
  expect(statusOf(api, 'Device').unimplemented).toEqual(['Switch.flip', 'Switch.on set']);
});

test.each(['Dial', 'Stray'])('says nothing of an interface, or below an unknown parent: %s', (name) => {
  expect(statusOf(api, name)).toEqual({ unimplemented: [], composed: [] });
});

test('without beta API, a body from a beta mixin still counts, and beta functions are left out', () => {
  const loaded = loadText(`
    interface I { methods { f {} g {} h @beta {} } }
    mixin @beta M extends I { methods { m @pure_virtual {} } implements { I.f; } }
    class A implements M {}`);
  expect(statusOf(withoutBeta(loaded.api), 'A').unimplemented).toEqual(['I.g']);
});

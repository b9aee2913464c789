import { expect, test } from 'vitest';
import { readDoxygen } from '../../../src/project/doxygen/read.ts';
import { folderWith } from '../../support/files.ts';
import { runDoxygen } from './run-doxygen.ts';

test.each(['doxygen', 'newest'])(
  'a function that its definition puts in a group has its header, with %s',
  (version) => {
    const folder = folderWith({
      'core.c': '/** @defgroup ports Ports */\n/** @ingroup ports\n * Opens. */\nint kq_open(int n) { return n; }\n',
      'kq.h': 'int kq_open(int n);\n',
    });
    const { data } = readDoxygen({ doxygen: runDoxygen(version, folder) });
    expect(data!.pages.flatMap(({ entries }) => entries)).toMatchObject([{ name: 'kq_open', header: 'kq.h' }]);
  },
);

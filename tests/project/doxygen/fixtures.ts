/** Writes small folders of XML in the form that Doxygen does. */
import { DEFAULT_SETTINGS } from '../../../src/core/settings.ts';
import { readDoxygen } from '../../../src/project/doxygen/read.ts';
import { loadProject } from '../../../src/project/load.ts';
import { folderWith } from '../../support/files.ts';

export function compound(kind: string, name: string, inside = '', id = `${kind}__${name.replace(/\W/g, '_')}`) {
  const head = `<compounddef id="${id}" kind="${kind}"><compoundname>${name}</compoundname>`;
  return { kind, id, xml: `<?xml version='1.0'?>\n<doxygen>\n${head}\n${inside}</compounddef>\n</doxygen>\n` };
}

export const brief = (text: string) => `<briefdescription><para>${text}</para></briefdescription>`;
export const details = (text: string) => `<detaileddescription><para>${text}</para></detaileddescription>`;
export const members = (...list: string[]) => `<sectiondef kind="func">${list.join('\n')}</sectiondef>`;
export const ref = (id: string, text: string) => `<ref refid="${id}" kindref="member">${text}</ref>`;
export const simple = (kind: string, text: string) => `<simplesect kind="${kind}"><para>${text}</para></simplesect>`;

export function member(
  kind: string,
  name: string,
  { type = '', args = '', inside = '', id = `id_${name}`, file = 'a.h' } = {},
) {
  const pieces = `<type>${type}</type><argsstring>${args}</argsstring><name>${name}</name>`;
  return `<memberdef kind="${kind}" id="${id}">${pieces}${inside}<location file="${file}"/></memberdef>`;
}

export const fn = (name: string, inside = brief(`About ${name}.`), more = {}) =>
  member('function', name, { type: 'void', args: '(void)', inside, ...more });

export const value = (name: string, inside = '') =>
  `<enumvalue id="id_${name}"><name>${name}</name>${inside}</enumvalue>`;

export function xmlFolder(compounds, files = {}) {
  const listed = compounds.map(({ id, kind }) => `<compound refid="${id}" kind="${kind}"><name>x</name></compound>`);
  return folderWith({
    'index.xml': `<doxygenindex>${listed.join('\n')}</doxygenindex>`,
    ...Object.fromEntries(compounds.map(({ id, xml }) => [`${id}.xml`, xml])),
    ...files,
  });
}

export const read = (compounds, files = {}) => readDoxygen({ doxygen: xmlFolder(compounds, files) }) as any;

export async function projectWithC(compounds, eolian = {}, settings = {}) {
  const inputs = { system: false, sources: [folderWith(eolian)], doxygen: xmlFolder(compounds) };
  return (await loadProject({ ...DEFAULT_SETTINGS, ...inputs, ...settings })).project;
}

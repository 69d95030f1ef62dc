import { expect, it } from 'vitest';
import { annotate, explain, openCatalogue, searchReport } from '../../src/index.js';

const { forms, names } = await openCatalogue();
const [type] = forms.tables('S.01.02.01.01').flatMap(({ rows }) => rows.filter(({ code }) => code === 'R0040'));
const [allowed] = forms.values({ taxonomy: '2.8.2', list: type.list });
const nameOf = (lang) => names.value(allowed, { lang }).label;

const labelled = async (lines, lang) => {
  const result = await annotate(Buffer.from(lines.join('\n')), { lang });
  return { ...result, at: (cell) => result.codes.find((code) => code.cell === cell) };
};

it('names the values of a list, and reports one that the list lacks', async () => {
  const { at, content } = await labelled(
    ['S.01.02.01', 'code,value', `R0040,${allowed.code}`, 'R0050,s2c_GA:LV', 'R0110,s2c_GA:LV'],
    'de',
  );
  expect(at('B3').label).toContain(nameOf('de'));
  expect(at('B4').label).toBe('Lettland°');
  expect(at('B5')).toMatchObject({ label: '', reason: { type: 'not-in-list' } });
  expect(new TextDecoder().decode(content)).toContain('Lettland°');
});

it('names CIC codes under their column alone, and tells of a value that the next taxonomy drops', async () => {
  const { at } = await labelled(['S.06.02.01.02', 'C0190,C0290,C0230', 'LV11,LV11,s2c_NC:C253'], 'lv');
  expect(at('A3')).toBeUndefined();
  expect(at('B3')).toMatchObject({ reference: 'CIC LV11', label: expect.stringMatching(/valdības/i) });
  expect(at('C3').remarks.map((remark) => remark.type)).toEqual(['leaving-list']);
});

it('explain and search lead from a value or a metric to its cells', () => {
  const { references } = explain(`{S.01.02.01.01,r0040,c0010} = [${allowed.code}] and s2md_met:si1554`, { lang: 'it' });
  expect(references[1].label).toContain(nameOf('it'));
  expect(references[1].cells).toContain('S.01.02.01.01 C0010/R0040');
  expect(references[2].cells).toContain('S.06.02.01.02 C0290');
  expect(searchReport(allowed.code, { lang: 'it' }).reference.cells).toContain('S.01.02.01.01 C0010/R0040');
});

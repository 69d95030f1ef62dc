import { expect, test } from 'vitest';
import { currentForms, generateAct } from '../../bench/full-act/generate.js';
import { renderImport } from '../../src/cli/render/import.js';
import { importText } from '../support/importing.js';

const actWith = (...templates) =>
  generateAct(
    'en',
    currentForms().filter(({ template }) => templates.includes(template)),
  );

test('an import says which codes of the form have no label, and which annexes are missing', async () => {
  const whole = actWith('S.33.01').replaceAll('C0270', 'C0999');
  const result = await importText(whole.slice(0, whole.indexOf('id="anx_II"') - 27), { act: '2023-894' });
  const { form, missingAnnexes, warnings } = result;
  expect(form.unlabelled).toContainEqual({ template: 'S.33.01.04', codes: ['C0270'] });
  expect(form.unknown).toEqual([{ template: 'S.33.01.04', codes: ['C0999'] }]);
  expect(form.codes - form.labelled).toBe(form.unlabelled.flatMap(({ codes }) => codes).length);
  expect(form.missingGrids).toContain('S.34.01.04');
  expect(form.missingGrids).not.toContain('S.19.01.21');
  expect(missingAnnexes).toEqual(['II', 'III', 'IV', 'V', 'VI']);
  expect(warnings).toContainEqual(expect.stringMatching(/^THE ACT IS INCOMPLETE: .*Annexes II, III, IV, V, VI/));
  expect(renderImport(result)).toMatch(
    /codes in taxonomy 2\.8\.2 have a label; these do not[\s\S]*S\.33\.01\.04 +C0270/,
  );
});

test('only an act that goes with a taxonomy is settled by it', async () => {
  const html = actWith('S.08.01').replace('S.08.01.04', 'S.08.04.01');
  const variantsOf = ({ entries }) => entries.filter(({ grid }) => grid).map(({ template }) => template);
  expect(variantsOf(await importText(html, { act: '2023-894' }))).toContain('S.08.01.04');
  const other = await importText(html, { act: 'sample' });
  expect(variantsOf(other)).toContain('S.08.04.01');
  expect(other.form).toBeUndefined();
});

import { expect, it } from 'vitest';
import { cellsIn, fact, factsOf, forms, open, xmlOf } from './sample.js';

const intangibles = (value) => fact('S.02.01.01.01', 'C0010/R0030', value);
const findingsIn = ({ findings }) => findings.map(({ type, template, value }) => `${type} ${template ?? value}`);

it('puts a fact in every declared template that has its data point, and in no other', async () => {
  const liabilities = fact('S.02.01.01.01', 'C0010/R0900', '7');
  const both = await open(xmlOf([liabilities], { templates: ['S.02.01', 'S.02.02'] }));
  expect(cellsIn(both)).toEqual(['S.02.01.01.01 C0010/R0900 7', 'S.02.02.01.01 C0020/R0200 7']);
  const one = await open(xmlOf([liabilities]));
  expect([cellsIn(one), one.findings]).toEqual([['S.02.01.01.01 C0010/R0900 7'], []]);
});

it('lays another taxonomy on the nearest, says so, and lists what has no identical cell', async () => {
  const stray = { ...intangibles('2'), dimensions: { ...intangibles().dimensions, 's2c_dim:ZZ': 's2c_AM:x1' } };
  const filing = await open(xmlOf([intangibles('1'), stray], { released: '2028-01-01' }));
  expect(filing).toMatchObject({
    taxonomy: '2.10.0',
    ownTaxonomy: false,
    unplaced: [{ value: '2', reason: 'no-cell', dimensions: stray.dimensions }],
  });
  expect(cellsIn(filing)).toEqual(['S.02.01.01.01 C0010/R0030 1']);
  expect((await filing.report('en')).cautions).toEqual([
    expect.stringMatching(/laid on the nearest, 2.10.0/),
    expect.stringMatching(/no validation/),
  ]);
});

it('lists a fact of another day, and one without its context', async () => {
  const xml = xmlOf([fact('S.02.01.01.01', 'C0010/R0040', '1'), ...factsOf('S.01.02.01.01')]);
  const reasons = async (changed) => (await open(changed)).unplaced.map(({ reason, value }) => `${reason} ${value}`);
  expect(await reasons(xml.replace(/(id="c1".*?)2026/, '$12025'))).toEqual(['other-report 1']);
  expect(await reasons(xml.replace('id="c1"', 'id="gone"'))).toEqual(['no-context 1']);
});

it('does not guess between two tables whose keys are unknown, until another fact tells them apart', async () => {
  const shared = fact(
    'S.30.01.01.01',
    factsOf('S.30.01.01.01').find(({ metric }) => metric.endsWith('mi1160')).column,
    '5',
  );
  expect((await open(xmlOf([shared]))).unplaced).toMatchObject([{ reason: 'ambiguous', value: '5' }]);
  const told = await open(xmlOf([shared, factsOf('S.30.01.01.01')[0]]));
  expect([told.unplaced, told.tables.map(({ form }) => form.code)]).toEqual([[], ['S.30.01.01.01']]);
});

it('keeps a key under its dimension where several columns could be its own', async () => {
  const [first] = factsOf('S.26.15.01.02');
  const [{ keys }] = (await open(xmlOf([first]))).facts();
  expect(Object.keys(keys).sort()).toEqual(first.open.map(({ dimension }) => dimension).sort());
});

it('finds values outside their list, of the wrong type, and in conflict', async () => {
  const filing = await open(
    xmlOf([
      fact('S.01.02.01.01', 'C0010/R0110', 's2c_CU:ZZZ'),
      fact('S.01.02.01.01', 'C0010/R0090', '2026-02-30'),
      fact('S.02.01.01.01', 'C0010/R0040', '1,5'),
      ...['10', '10.00', '11'].map(intangibles),
    ]),
  );
  expect(findingsIn(filing).sort()).toEqual([
    'outside-list s2c_CU:ZZZ',
    'two-values 11',
    'wrong-type 1,5',
    'wrong-type 2026-02-30',
  ]);
  expect(cellsIn(filing).filter((cell) => cell.includes('R0030'))).toEqual([
    'S.02.01.01.01 C0010/R0030 10',
    'S.02.01.01.01 C0010/R0030 11',
  ]);
});

it('finds templates that are declared and empty, or filled and undeclared', async () => {
  const xml = xmlOf([fact('S.01.02.01.01', 'C0010/R0010', 'A')], { templates: ['S.01.02', 'S.05.01', 'S.99.99'] });
  const filing = await open(xml.replace('>S.01.02<', ' find:filed="false"$&'));
  expect(findingsIn(filing)).toEqual([
    'declared-empty S.05.01',
    'declared-unknown S.99.99',
    'filled-undeclared S.01.02',
  ]);
});

it('cuts the checklist down to the list values that are used', async () => {
  const cell = forms
    .allCells('2.8.2', 'S.06.02.01')
    .find((each) => !each.key && forms.future(each).to?.list && dropped(each).length > 1);
  function dropped(each) {
    const kept = new Set(
      forms.values({ taxonomy: '2.10.0', list: forms.future(each).to.list }).map(({ code }) => code),
    );
    return (forms.values(each) ?? []).map(({ code }) => code).filter((code) => !kept.has(code));
  }
  const [used] = dropped(cell);
  const { checklist } = await (await open(xmlOf([fact(cell.table, cell.column, used)]))).report('en');
  expect(checklist.flatMap(({ values }) => values?.dropped.map(({ code }) => code) ?? [])).toEqual([used]);
  expect(checklist.flatMap(({ lines }) => lines).filter(({ place }) => place.startsWith('S.02.01.01.'))).toEqual([]);
});

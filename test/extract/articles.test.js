import { describe, expect, it } from 'vitest';
import { editionOf, ofKind } from '../support/made-up-text.js';

const edition = editionOf(
  [
    'REGULAS',
    'KOMISIJAS ĪSTENOŠANAS REGULA (ES) 2099/1',
    '- (1) Krāsas ir jāuzrāda, jo',
    '⁽¹⁾ Piezīme.',
    'tās atšķiras.',
    'IR PIEŅĒMUSI ŠO REGULU.',
    'I NODAĻA',
    'KRĀSAS',
    '1. pants',
    'Ceturkšņa veidnes grupām',
    '1. Ja vien nav atbrīvojuma, grupas iesniedz:',
    '- a) I pielikuma veidni S.99.01.04 šādā sadalījumā:',
    '- i) siltās krāsas;',
    '- b) ja veidnē S.99.01.04 ir zila krāsa, I pielikuma veidnes S.99.02.04 un S.99.03.04.',
    '2. Ja krāsu nav, 1. punkta b) apakšpunktā minētās veidnes neuzrāda.',
    '2. pants',
    'Gada veidnes atsevišķām sabiedrībām – norobežotiem fondiem',
    'Fondi iesniedz I pielikuma veidņu grupā no S.99.01.04 līdz S.99.03.04.',
    'Briselē, 2099. gadā',
    'Komisijas vārdā',
    'V PIELIKUMS',
    'PIK tabulas definīcijas',
    'Kods||Definīcija',
    '4|Fondi|Visi fondi',
    '48|Ceļu fondi|Fondi, kas',
    '',
    '||būvē ceļus',
  ],
  { lang: 'lv' },
);

describe('the enacting part', () => {
  it('joins a recital across a footnote', () => {
    expect(ofKind(edition, 'recital')).toMatchObject([
      { number: '1', markdown: 'Krāsas ir jāuzrāda, jo tās atšķiras.' },
    ]);
  });

  it('gives an article its title, chapter and nested points', () => {
    const [article] = ofKind(edition, 'article');
    expect(article).toMatchObject({ number: '1', label: 'Ceturkšņa veidnes grupām', parents: ['I NODAĻA KRĀSAS'] });
    expect(article.markdown).toContain('sadalījumā:\n  - i) siltās krāsas;\n- b) ja');
  });

  it('finds who files what and when, leaving out templates that are only cited', () => {
    const duties = ofKind(edition, 'obligation').map(
      (o) => `${o.article}${o.source.point ?? ''} ${o.filer} ${o.frequency} ${o.template}`,
    );
    expect(duties).toEqual([
      '1(1)(a) group quarterly S.99.01.04',
      '1(1)(b) group quarterly S.99.02.04',
      '1(1)(b) group quarterly S.99.03.04',
      '2 ring-fenced-fund annual S.99.01.04',
      '2 ring-fenced-fund annual S.99.02.04',
      '2 ring-fenced-fund annual S.99.03.04',
    ]);
  });

  it('quotes the conditions of a duty', () => {
    const [first, second] = ofKind(edition, 'obligation');
    expect([first.condition, first.provisos.length]).toEqual([undefined, 1]);
    expect(second.condition).toBe('ja veidnē S.99.01.04 ir zila krāsa');
    expect(second.provisos[1]).toMatch(/^Ja krāsu nav/);
  });

  it('leaves no line unaccounted for', () => expect(edition.balance.reports).toEqual([]));
});

describe('code lists', () => {
  it('put a code under its category', () => {
    expect(ofKind(edition, 'list-item')[1]).toMatchObject({
      list: 'cic',
      number: '48',
      parents: ['Fondi'],
      markdown: 'Fondi, kas būvē ceļus',
      source: { annex: 'V' },
    });
  });

  it('take a code that only the overview has', () => {
    const lines = ['PIK tabula', '||1|0', '||9|9', '||Cits|Pārējie', '19|Cits|Citas obligācijas'];
    const items = ofKind(editionOf(lines, { lang: 'lv' }), 'list-item');
    expect(items.map(({ number, label }) => `${number} ${label}`)).toEqual(['19 Cits', '09 Pārējie']);
  });
});

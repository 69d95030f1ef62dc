import { describe, expect, it } from 'vitest';
import { plain } from '../../src/extract/markup/plain.js';
import { proseToMarkdown, richText } from '../../src/extract/markup/rich-text.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { readText } from '../../src/read/text.js';

const [de, lv] = ['de', 'lv'].map(loadLanguage);

describe('a cell as Markdown', () => {
  it.each([
    ['tagged paragraphs', '<p>Eins.</p> <p>Zwei.</p>', 'Eins.\n\nZwei.'],
    ['paragraphs marked by two spaces', 'Eins.  Zwei.', 'Eins.\n\nZwei.'],
    [
      'nested lists',
      '<ul><li>(a) rot <ul><li>(i) hell</li></ul></li></ul><p>Ende.</p>',
      '- (a) rot\n  - (i) hell\n\nEnde.',
    ],
    [
      'an unclosed list',
      '<p>Farben:</p> <ul style="x"> — rot — blau <p>Ende.</p>',
      'Farben:\n\n- rot\n- blau\n\nEnde.',
    ],
    ['letters run together', 'Es gilt: a) rot; oder b) blau.', 'Es gilt:\n\n- a) rot; oder\n- b) blau.'],
    ['a citation of letters', 'Nach Absatz 1 a) und b) gilt dies.', 'Nach Absatz 1 a) und b) gilt dies.'],
    ['a product of cells', 'C0010*C0020*C0030', 'C0010\\*C0020\\*C0030'],
    ['a paragraph whose end was lost', 'Wie in C0010 Dieser Wert gilt.', 'Wie in C0010\n\nDieser Wert gilt.'],
    ['italics with a stray space', 'Code <i>alpha</i> -2', 'Code *alpha*-2'],
    ['a formula', 'Es ist $a_1 \\times b$.', 'Es ist $a_1 \\times b$.'],
    ['a condition set as a formula', 'Wenn $R0010/C0010=1$, dann', 'Wenn R0010/C0010=1, dann'],
    ['an address', 'Siehe <https://example.org/a>.', 'Siehe <https://example.org/a>.'],
    ['a foreign tag', 'Text <script>x</script>', 'Text \\<script>x\\</script>'],
  ])('keeps %s', (_, marked, markdown) => expect(richText(marked, de).markdown).toBe(markdown));

  it('nests bullets by indent, and by numbering after a page break', () => {
    const blocks = readText('Es gilt\n\nfür:\n\n- a) Farben:\n - i) rot\n\n- ii) blau\n- b) Formen');
    expect(proseToMarkdown(blocks, de)).toBe('Es gilt für:\n\n- a) Farben:\n  - i) rot\n  - ii) blau\n- b) Formen');
  });

  it('gives a label without markup', () => {
    expect(plain('<b>Wert</b> <i>ad-hoc</i> – $MCR_{(L,NL)}$ &lt; 5')).toBe('Wert ad-hoc – MCR(L,NL) < 5');
  });
});

describe('closed lists', () => {
  it.each([
    ['inline', de, 'Wählen Sie: 1 – Rot 2 – Blau', '1=Rot|2=Blau'],
    ['as items with bullets', de, '<ul><li>– 1 – Rot</li><li>– 99 – Blau;</li></ul>', '1=Rot|99=Blau'],
    ['with letters and a tight dash', de, 'Liste: 6– Rot 3L – Grün X – Blau', '6=Rot|3L=Grün|X=Blau'],
    ['with one option', de, 'Einzige Option: 1 – Rot', '1=Rot'],
    ['with numbers in the labels', lv, 'Krāsa: 1. – 1. tonis 2 – 6.–8. tonis', '1=1. tonis|2=6.–8. tonis'],
    ['followed by prose', de, 'Liste: 1 – Rot 2 – Blau Wenn beides gilt, nichts.', '1=Rot|2=Blau'],
    [
      'followed by prose known by its capital',
      lv,
      'Krāsa: 1 – Zila 2 – Cita Toni norāda tikai vienreiz.',
      '1=Zila|2=Cita',
    ],
    [
      'with a name in the last label',
      lv,
      'Krāsa: 1 – Zila 2 – Pēc Direktīvas otrā panta teksta.',
      '1=Zila|2=Pēc Direktīvas otrā panta teksta.',
    ],
    ['without codes', de, 'Aus der erschöpfenden Liste: – Rot – Keine', '=Rot|=Keine'],
    ['not in a plain list', de, 'In dieser Rangfolge: – Rot – Blau', ''],
    ['not in prose', de, 'Betrag in Tier 1 – gebunden und Tier 2 – frei', ''],
    ['not where two lists apply', de, '<p>Innen: 1 – Rot 2 – Blau</p><p>Außen: 1 – Grau 2 – Weiß</p>', ''],
  ])('are read %s', (_, language, marked, expected) => {
    const { options } = richText(marked, language);
    expect(options.map(({ code, label }) => `${code}=${label}`).join('|')).toBe(expected);
  });
});

// Large inputs, drawn from the shipped catalogue with a fixed seed.
import { shippedCatalogue } from '../../src/open/open.js';
import { distinct } from '../../src/util/distinct.js';

function drawing(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Distinct German terms: six in ten are labels, one is a label with a letter missing, three are words of a text. */
export function termList(count: number): string {
  const draw = drawing(2027);
  const records = shippedCatalogue().records({ lang: 'de' });
  const labels = distinct(records.map(({ label }) => label)).filter(({ length }) => length < 90);
  const texts = records.map(({ text }) => text.split(/\s+/)).filter(({ length }) => length > 8);
  const terms = new Set<string>();
  while (terms.size < count) {
    const [kind, label = '', words = []] = [draw(10), labels[draw(labels.length)], texts[draw(texts.length)]];
    const [letter, word] = [draw(label.length || 1), draw(words.length - 3)];
    const misspelt = label.slice(0, letter) + label.slice(letter + 1);
    const term = kind < 6 ? label : kind < 7 ? misspelt : words.slice(word, word + 1 + draw(3)).join(' ');
    if (/^\p{L}{3}/u.test(term)) terms.add(term);
  }
  return [...terms].join('\n');
}

/** A long table of facts, each with its template, row and column. */
export function factRows(count: number): string[][] {
  const draw = drawing(894);
  const cells = shippedCatalogue()
    .records({ lang: 'it', kind: 'instruction' })
    .flatMap(({ template, codes }) =>
      codes.filter((code) => /^C\d+\/R\d+$/.test(code)).map((code) => [template ?? '', ...code.split('/')]),
    );
  const facts = Array.from({ length: count }, () => [...(cells[draw(cells.length)] ?? []), String(draw(1e7))]);
  return [['Template', 'Column', 'Row', 'Value'], ...facts];
}

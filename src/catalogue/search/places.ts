import { partsOf } from '../../model/codes.js';
import type { Facets } from './data.js';
import type { Place } from './types.js';

type Own = Pick<Place, 'id' | 'codes' | 'range'>;

/** `C0010,C0020/R0110,R0120` gives its four cells; a space separates such blocks. */
function unpackCodes(packed: string): string[] {
  if (!/[, ]/.test(packed)) return packed === '' ? [] : [packed];
  return packed.split(' ').flatMap((block) =>
    block
      .split('/')
      .map((axis) => axis.split(','))
      .reduce((cells, codes) => cells.flatMap((cell) => codes.map((code) => `${cell}/${code}`))),
  );
}

function packCodes(cells: readonly string[]): string {
  const parts = cells.map(partsOf);
  const block = (parts[0] ?? []).map((_, axis) => [...new Set(parts.map((cell) => cell[axis]))].join(',')).join('/');
  const listed = cells.join(' ');
  return unpackCodes(block).join(' ') === listed ? block : listed;
}

/** Most ids are the first of these and then the second. Each has a mark that no id can hold. */
function idParts(lang: string, facets: Facets, { codes, range }: Omit<Own, 'id'>): [string, string][] {
  const start = [facets.act, lang, facets.scope, facets.template].filter(Boolean).join('.');
  const name = (range ?? codes[0] ?? '').replaceAll('/', '_');
  return [
    ['@', `${start}.${name}`],
    ['#', start],
  ];
}

/** A record's id, codes and range in one short string. Spelt out, they would take more room than all the text. */
export function packPlace(lang: string, own: Facets & Own): string {
  const id = idParts(lang, own, own).reduce((rest, [mark, text]) => rest.replace(text, mark), own.id);
  return [id, packCodes(own.codes), ...(own.range ? [own.range] : [])].join('|');
}

export function unpackPlace(lang: string, facets: Facets, packed: string): Own {
  const [short = '', codes = '', range] = packed.split('|');
  const own = { codes: unpackCodes(codes), ...(range && { range }) };
  return { id: idParts(lang, facets, own).reduce((id, [mark, text]) => id.replace(mark, text), short), ...own };
}

// Writes XBRL instances from the forms, since no real filing of today's taxonomies is at hand.
import { cellsOf, type FormCell } from '../../src/catalogue/forms/cells.js';
import type { Forms } from '../../src/catalogue/forms/forms.js';
import { escapeXml } from '../../src/formats/xml/escape.js';
import type { FormTable } from '../../src/model/form.js';

export interface DataPoint {
  metric: string;
  /** A member such as `s2c_AM:x80`, or any other text for a typed dimension. */
  dimensions: Record<string, string>;
}

export interface Head {
  released: string;
  entryPoint: string;
  templates: readonly string[];
}

const DICTIONARY = 'http://eiopa.europa.eu/xbrl/s2c/dict';
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const NAMESPACES = {
  xbrli: 'http://www.xbrl.org/2003/instance',
  link: 'http://www.xbrl.org/2003/linkbase',
  xlink: 'http://www.w3.org/1999/xlink',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  xbrldi: 'http://xbrl.org/2006/xbrldi',
  iso4217: 'http://www.xbrl.org/2003/iso4217',
  find: 'http://www.eurofiling.info/xbrl/ext/filing-indicators',
  s2md_met: 'http://eiopa.europa.eu/xbrl/s2md/dict/met',
  s2c_dim: `${DICTIONARY}/dim`,
  s2c_typ: `${DICTIONARY}/typ`,
  ...Object.fromEntries(LETTERS.flatMap((a) => LETTERS.map((b) => [`s2c_${a}${b}`, `${DICTIONARY}/dom/${a}${b}`]))),
};

function context(id: string, dimensions: DataPoint['dimensions']): string {
  const members = Object.entries(dimensions).map(([dimension, value]) =>
    value.startsWith('s2c_')
      ? `<xbrldi:explicitMember dimension="${dimension}">${value}</xbrldi:explicitMember>`
      : `<xbrldi:typedMember dimension="${dimension}"><s2c_typ:ID>${escapeXml(value)}</s2c_typ:ID></xbrldi:typedMember>`,
  );
  const entity =
    '<xbrli:identifier scheme="http://standards.iso.org/iso/17442">0000EXAMPLE000000000</xbrli:identifier>';
  const period = '<xbrli:period><xbrli:instant>2026-12-31</xbrli:instant></xbrli:period>';
  return `<xbrli:context id="${id}"><xbrli:entity>${entity}</xbrli:entity>${period}<xbrli:scenario>${members.join('')}</xbrli:scenario></xbrli:context>\n`;
}

export function* instanceText(head: Head, facts: Iterable<DataPoint & { value: string }>): Generator<string> {
  const namespaces = Object.entries(NAMESPACES).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  const schema = `http://eiopa.europa.eu/eu/xbrl/s2md/fws/solvency/solvency2/${head.released}/mod/${head.entryPoint}.xsd`;
  const indicators = head.templates.map(
    (code) => `<find:filingIndicator contextRef="c">${code}</find:filingIndicator>`,
  );
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<xbrli:xbrl ${namespaces.join(' ')}>\n`;
  yield `<link:schemaRef xlink:type="simple" xlink:href="${schema}"/>\n${context('c', {})}`;
  yield '<xbrli:unit id="u"><xbrli:measure>iso4217:EUR</xbrli:measure></xbrli:unit>\n';
  yield `<find:fIndicators>${indicators.join('')}</find:fIndicators>\n`;
  let [count, last] = [0, ''];
  for (const { metric, dimensions, value } of facts) {
    const key = JSON.stringify(dimensions);
    if (key !== last) yield context(`c${++count}`, dimensions);
    last = key;
    const unit = metric.startsWith('s2md_met:m') ? ' unitRef="u" decimals="2"' : '';
    yield `<${metric} contextRef="c${count}"${unit}>${escapeXml(value)}</${metric}>\n`;
  }
  yield '</xbrli:xbrl>\n';
}

/** The cells of a table for its nth record. A key of unknown dimension gets a made-up one, by template and keys. */
export function recordOf(forms: Forms, taxonomy: string, table: FormTable, nth: number, varies = /./) {
  const keys = [...table.code.split('.').slice(1, 3), ...(table.open ?? []).map(({ code }) => code)].join('.');
  const open = (table.open ?? []).map(({ code, list, dimension = `s2c_dim:${keys}-${code}` }) => {
    const members = forms.values({ taxonomy, list })?.filter((member) => !member.code.endsWith(':x0'));
    const at = varies.test(code) ? nth : 0;
    return { code, dimension, value: members?.[at % members.length]?.code ?? `${dimension.slice(-2)}-${at}` };
  });
  const dimensions = Object.fromEntries(open.map(({ dimension, value }) => [dimension, value]));
  return cellsOf(taxonomy, table).flatMap(({ metric, ...cell }) =>
    metric ? { ...cell, metric, open, dimensions: { ...cell.dimensions, ...dimensions } } : [],
  );
}

/** A value of the cell's type, which differs with the number. */
export function valueFor(forms: Forms, cell: FormCell, number: number): string {
  const list = forms.values(cell);
  if (list) return list[number % list.length]?.code ?? '';
  const byLetter: Record<string, string> = {
    s: `Text ${number}`,
    d: new Date(Date.UTC(2020, 0, number % 9000)).toISOString().slice(0, 10),
    b: String(number % 2 === 0),
    i: String(number),
    p: `0.${number % 10_000}`,
  };
  return byLetter[cell.metric?.['s2md_met:'.length] ?? ''] ?? `${number * 7919}.25`;
}

/** A quarterly report of taxonomy 2.8.2 with nothing but a list of assets. */
export function assetList(forms: Forms, assets: number): Generator<string> {
  function* facts(): Generator<DataPoint & { value: string }> {
    for (let asset = 0; asset < assets; asset++) {
      for (const table of forms.tables('S.06.02.01', '2.8.2')) {
        for (const cell of recordOf(forms, '2.8.2', table, asset, /C0001|C0040/)) {
          yield { metric: cell.metric, dimensions: cell.dimensions, value: valueFor(forms, cell, asset) };
        }
      }
    }
  }
  return instanceText({ released: '2024-10-15', entryPoint: 'qrs', templates: ['S.06.02'] }, facts());
}

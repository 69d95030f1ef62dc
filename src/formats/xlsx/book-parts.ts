// The parts of a new workbook other than its sheets and their strings.
import { escapeXml } from '../xml/escape.js';
import { freeNames } from './free-names.js';

export interface CellStyle {
  bold?: boolean | undefined;
  /** A number format of Excel's, such as `#,##0.00`. */
  format?: string | undefined;
  /** `D9D9D9` */
  fill?: string | undefined;
  indent?: number | undefined;
  wrap?: boolean | undefined;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
export const BOOK_NAMESPACES = `xmlns="${MAIN}" xmlns:r="${RELATIONS}"`;
/** The lower numbers are Excel's own. */
const FIRST_FORMAT = 164;
const LONGEST_TAB = 31;

const placeIn = (items: string[], item: string): number =>
  items.includes(item) ? items.indexOf(item) : items.push(item) - 1;

const font = (look = ''): string => `<font>${look}<sz val="11"/><name val="Calibri"/></font>`;
const pattern = (type: string, colour = ''): string =>
  `<fill><patternFill patternType="${type}">${colour}</patternFill></fill>`;

/** The styles of a workbook, numbered as its cells ask for them. */
export class Styles {
  readonly #numbers = new Map<string, number>();
  readonly #formats: string[] = [];
  readonly #fonts = [font()];
  readonly #fills = [pattern('none'), pattern('gray125')];
  readonly #styles = ['<xf/>'];

  numberOf({ format = '', bold, fill, indent = 0, wrap = false }: CellStyle, isLink: boolean): number {
    const key = `${format} ${bold} ${fill} ${indent} ${isLink} ${wrap}`;
    const known = this.#numbers.get(key);
    if (known) return known;
    const formatId = { General: 0, '@': 49 }[format] ?? FIRST_FORMAT + placeIn(this.#formats, format);
    const fontId = placeIn(this.#fonts, font(`${bold ? '<b/>' : ''}${isLink ? '<u/><color rgb="FF0563C1"/>' : ''}`));
    const fillId = fill ? placeIn(this.#fills, pattern('solid', `<fgColor rgb="FF${escapeXml(fill)}"/>`)) : 0;
    const alignment = `<alignment vertical="top" wrapText="${Number(wrap)}"${indent ? ` horizontal="left" indent="${indent}"` : ''}/>`;
    this.#numbers.set(key, this.#styles.length);
    const ids = `numFmtId="${formatId}" fontId="${fontId}" fillId="${fillId}" borderId="0" xfId="0"`;
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
    return this.#styles.push(`<xf ${ids} ${applied}>${alignment}</xf>`) - 1;
  }

  xml(): string {
    const formats = this.#formats.map(
      (code, at) => `<numFmt numFmtId="${FIRST_FORMAT + at}" formatCode="${escapeXml(code)}"/>`,
    );
    const lists = {
      ...(formats.length > 0 && { numFmts: formats }),
      fonts: this.#fonts,
      fills: this.#fills,
      borders: ['<border/>'],
      cellStyleXfs: ['<xf/>'],
      cellXfs: this.#styles,
      cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    };
    const content = Object.entries(lists).map(
      ([name, items]) => `<${name} count="${items.length}">${items.join('')}</${name}>`,
    );
    return `<styleSheet ${BOOK_NAMESPACES}>${content.join('')}</styleSheet>`;
  }
}

/** Their ids count from `rId1`. */
export function relations(related: readonly (readonly [type: string, target: string])[]): string {
  const each = related.map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${escapeXml(target)}"${type === 'hyperlink' ? ' TargetMode="External"' : ''}/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** A name that Excel takes for a tab. Those after the first get their number. */
function tabName(wanted: string, number: number): string {
  const end = number > 1 ? ` (${number})` : '';
  const allowed = wanted.replace(/[[\]:*?/\\]/g, ' ').replaceAll("'", '’');
  return allowed.slice(0, LONGEST_TAB - end.length) + end;
}

/** By path. `filter` is the range of a sheet's filter, which Excel keeps under a hidden name too. */
export function bookParts(tabs: readonly { name: string; filter?: string }[], styles: Styles): Record<string, string> {
  const free = freeNames();
  const names = tabs.map(({ name }) => escapeXml(free((number) => tabName(name, number))));
  const sheets = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`).join('');
  const filters = tabs.flatMap(({ filter }, at) =>
    filter
      ? `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">'${names[at]}'!${filter.replace(/[A-Z]+|\d+/g, '$$$&')}</definedName>`
      : [],
  );
  const defined = filters.length > 0 ? `<definedNames>${filters.join('')}</definedNames>` : '';
  const parts = [
    ...tabs.map((_, at) => ['worksheet', `worksheets/sheet${at + 1}.xml`] as const),
    ['styles', 'styles.xml'] as const,
    ['sharedStrings', 'sharedStrings.xml'] as const,
  ];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  return {
    'xl/styles.xml': styles.xml(),
    'xl/workbook.xml': `<workbook ${BOOK_NAMESPACES}><bookViews><workbookView/></bookViews><sheets>${sheets}</sheets>${defined}</workbook>`,
    'xl/_rels/workbook.xml.rels': relations(parts),
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
  };
}

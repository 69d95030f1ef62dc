// The parts that name some codes, as one string.
import { axisOf, resolveSpec } from '../../model/codes.js';
import type { TemplateReference } from '../../model/reference.js';
import { isOneCell, writtenCodes } from './asked-codes.js';
import type { TableNames } from './table-names.js';
import { NAME_ORIGINS, type Name, type NamePart } from './types.js';

export const isUnofficial = ({ origin, workingParent }: NamePart): boolean =>
  origin === 'working' || Boolean(workingParent);

export const withParents = ({ parents, label }: NamePart): string => [...parents, label].join(' › ');

/** A line's name; a cell's item, after its row's name where the item leaves the row open; a range's item. */
export function labelIn(names: TableNames, { codes }: TemplateReference): string {
  const written = writtenCodes(codes);
  const inCell = written.length > 1 ? written.filter((code) => axisOf(code) !== 'Z') : written;
  if (!isOneCell(codes)) return names.item(resolveSpec([{ ...codes, Z: [] }], () => []))?.label ?? '';
  const [first = '', column] = inCell;
  if (!column) return names.line(first)?.label ?? '';
  const { parts, unnamed } = names.cell(inCell, (code) => (code === column ? undefined : names.line(code)));
  return unnamed.includes(first) ? '' : parts.map(({ label }) => label).join(' | ');
}

/** A line's name with its headings, or a cell's whole name. Half a name is none. */
export function nameIn(names: TableNames, codes: readonly string[]): { label: string; name?: Name } {
  const [first = '', second] = codes;
  const { parts, unnamed } = names.cell(codes, second ? undefined : names.line);
  if (unnamed.length > 0) return { label: '' };
  const name = parts.map(withParents).join(' | ');
  const origins = parts.map((part) => (isUnofficial(part) ? 'working' : part.origin));
  const origin = NAME_ORIGINS.findLast((each) => origins.includes(each)) ?? 'official';
  return { label: name, name: { name, headings: second ? [] : names.above(first).map(({ label }) => label), origin } };
}

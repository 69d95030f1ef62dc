// A table of a form as its YAML has it: nesting as an outline, and each type or kind of key named once.
import { isAxisCode } from '../model/codes.js';
import { type CellType, type DataPoint, type FormLine, type FormTable, isHeading, linesOf } from '../model/form.js';
import { HEADING, type Outline, type StoredTable } from '../model/form-schema.js';
import { groupBy } from '../util/group-by.js';

function toOutline(lines: readonly FormLine[], depth = 0): Outline {
  const runs: { step: string; nested: FormLine[] }[] = [];
  for (const line of lines) {
    const step = line.path[depth] ?? line.code;
    if (runs.at(-1)?.step !== step) runs.push({ step, nested: [] });
    if (line.path.length > depth) runs.at(-1)?.nested.push(line);
  }
  return runs.map(({ step, nested }) =>
    nested.length > 0 ? { [isHeading(step) ? HEADING : step]: toOutline(nested, depth + 1) } : step,
  );
}

function fromOutline(whole: Outline = []): FormLine[] {
  let headings = 0;
  const walk = (outline: Outline, path: string[]): FormLine[] =>
    outline.flatMap((item) =>
      typeof item === 'string'
        ? [{ code: item, path }]
        : Object.entries(item).flatMap(([code, nested]) =>
            code === HEADING
              ? walk(nested, [...path, `#${++headings}`])
              : [{ code, path }, ...walk(nested, [...path, code])],
          ),
    );
  return walk(whole, []);
}

function codesBy(lines: readonly FormLine[], field: 'type' | 'key'): Record<string, string[]> {
  const stating = lines.filter((line) => line[field]);
  const groups = [...groupBy(stating, (line) => String(line[field]))];
  return Object.fromEntries(groups.map(([value, own]) => [value, own.map(({ code }) => code)]));
}

const byCode = (table: FormTable, field: 'wording' | 'figure' | 'refersTo' | 'list'): Record<string, string> =>
  Object.fromEntries(linesOf(table).flatMap((line) => (line[field] ? [[line.code, line[field]]] : [])));

const nameOf = <Name extends string>(lists: Partial<Record<Name, string[]>>, code: string): Name | undefined =>
  (Object.keys(lists) as Name[]).find((name) => lists[name]?.includes(code));

function soleType({ rows, columns }: FormTable): CellType | undefined {
  const sides = [rows, columns].map((lines) => new Set(lines.filter(({ key }) => !key).map(({ type }) => type)));
  return sides.flatMap((types) => (types.size === 1 ? [...types] : [])).find(Boolean);
}

/** `s2md_met:mi363 s2c_dim:VG=s2c_AM:x80` */
const pointText = ({ metric, dimensions = {} }: DataPoint): string =>
  [metric ?? [], Object.entries(dimensions).map((pair) => pair.join('='))].flat().join(' ');

function readPoint(text = ''): DataPoint {
  const parts = text.split(' ').map((part) => part.split('='));
  const [metric] = parts.find((part) => part.length === 1) ?? [];
  const members = parts.filter((part) => part.length === 2);
  return { ...(metric && { metric }), ...(members.length > 0 && { dimensions: Object.fromEntries(members) }) };
}

export function toStoredTable(table: FormTable): StoredTable {
  const points = [{ ...table, code: 'table' }, ...linesOf(table)].map((part) => [part.code, pointText(part)]);
  const fields = {
    z: toOutline(table.z),
    columns: toOutline(table.columns),
    rows: toOutline(table.rows),
    keys: codesBy(linesOf(table), 'key'),
    types: soleType(table) ?? codesBy(linesOf(table), 'type'),
    wordings: { ...table.wordings, ...byCode(table, 'wording') },
    figures: byCode(table, 'figure'),
    refersTo: byCode(table, 'refersTo'),
    points: Object.fromEntries(points.filter(([, text]) => text)),
    lists: byCode(table, 'list'),
    open: table.open ?? [],
    crossedOut: table.crossedOut,
  };
  const stated = Object.entries(fields).filter(([, value]) => Object.keys(value).length > 0);
  return { table: table.code, entryPoints: table.entryPoints, ...Object.fromEntries(stated) };
}

export function fromStoredTable(stored: StoredTable): FormTable {
  const { table, entryPoints, keys = {}, types = {}, wordings = {}, crossedOut = {} } = stored;
  const read = (side: 'z' | 'columns' | 'rows'): FormLine[] =>
    fromOutline(stored[side]).map((line) => {
      const key = nameOf(keys, line.code);
      const type = typeof types === 'string' ? side === 'columns' && !key && types : nameOf(types, line.code);
      const facts = {
        type,
        key,
        wording: wordings[line.code],
        figure: stored.figures?.[line.code],
        refersTo: stored.refersTo?.[line.code],
        list: stored.lists?.[line.code],
        ...readPoint(stored.points?.[line.code]),
      };
      return { ...line, ...Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact)) };
    });
  const ofTable = Object.entries(wordings).filter(([key]) => !isAxisCode(key));
  return {
    code: table,
    entryPoints,
    z: read('z'),
    columns: read('columns'),
    rows: read('rows'),
    crossedOut,
    ...readPoint(stored.points?.table),
    ...(stored.open && { open: stored.open }),
    ...(ofTable.length > 0 && { wordings: Object.fromEntries(ofTable) }),
  };
}

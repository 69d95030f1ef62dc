import type { Sheet } from '../../formats/xlsx/workbook.js';
import type { EntryPoint } from '../../model/form.js';
import { groupsOf } from '../../util/group-by.js';
import { type Box, boxesOf, headingOf } from './cells.js';

/** The workbook's table of contents. */
export interface Contents {
  /** From its first cell: "Solvency II, 2024-10-15". */
  released: string | undefined;
  entryPoints: EntryPoint[];
  /** By the code of a variant or table. */
  listed: Map<string, { title: string; entryPoints: string[] }>;
}

const ENTRY_POINT = /^[a-z]{3}$/;
/** What some variants have in place of a title: where the template comes from. */
const BANNER = /^(?:Appendix [IVX]+:|New template for |Variant of )/;

const FILERS = { solo: /\bsolo\b/i, group: /\bgroup/i, branch: /\bbranch/i, spv: /\bspecial purpose/i };
const FREQUENCIES = { quarterly: /\bquarterly/i, annual: /\bannual/i };
const PURPOSES = { disclosure: /disclosure/i, 'financial-stability': /stability/i, ecb: /\bECB\b/ };

const nameIn = <Name extends string>(caption: string, patterns: Record<Name, RegExp>): Name | null =>
  (Object.keys(patterns) as Name[]).find((name) => patterns[name].test(caption)) ?? null;

function entryPointOf(code: string, caption: string): EntryPoint {
  const filer = nameIn(caption, FILERS);
  const purpose = nameIn(caption, PURPOSES) ?? (filer ? 'supervision' : 'technical');
  return { code, filer, frequency: nameIn(caption, FREQUENCIES), purpose };
}

const isDay = (text: string): boolean => new Date(text).toJSON()?.startsWith(text) ?? false;

/** A row for each variant and table, and a column for each entry point, whose code stands under what it is for. */
export function readContents(sheet: Sheet | undefined): Contents {
  const boxes = sheet ? boxesOf(sheet) : [];
  const rows = groupsOf(boxes, ({ top }) => String(top));
  const lists = ([first]: Box[]): boolean => Boolean(first && headingOf(first));
  const above = rows.slice(0, Math.max(0, rows.findIndex(lists))).flat();
  const heads = above.filter(({ text }) => ENTRY_POINT.test(text));
  const captionOf = (head: Box): string =>
    above.find(({ left, bottom }) => left === head.left && bottom === head.top - 1)?.text ?? '';
  const listed: Contents['listed'] = new Map();
  for (const [code, ...rest] of rows.filter(lists)) {
    const entryPoints = heads.filter((head) => rest.some(({ left }) => left === head.left)).map(({ text }) => text);
    const title = rest.find(({ left }) => left < (heads[0]?.left ?? Infinity))?.text ?? '';
    listed.set(code?.text ?? '', { title, entryPoints });
  }
  return {
    released: boxes[0]?.text.match(/\b20\d\d-\d\d-\d\d\b/g)?.find(isDay),
    entryPoints: heads.map((head) => entryPointOf(head.text, captionOf(head))),
    listed,
  };
}

/** A variant's title in the contents. Where a banner stands there, the first table's title opens with the real one. */
export function listedTitle({ listed }: Contents, variant: string): string | undefined {
  const title = listed.get(variant)?.title;
  if (!title || !BANNER.test(title)) return title || undefined;
  return [...listed].find(([code]) => code.startsWith(`${variant}.`))?.[1].title.split('. ')[0];
}

// Lays an instance on the forms: each fact in every cell that has its data point, or else in the list of the unplaced.
import type { Forms } from '../catalogue/forms/forms.js';
import { QrtError } from '../model/error.js';
import type { FormTable } from '../model/form.js';
import { distinct } from '../util/distinct.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import { weakMemo } from '../util/memo.js';
import { type Match, Matcher } from './match.js';
import type { Fact, FiledRecord, Filing, Finding, Instance, Members, PlacedFact, UnplacedFact } from './types.js';
import { learnKeys } from './unknown-keys.js';
import { canonical, hasType, typeOf } from './values.js';

/** Facts that differ only in the values of their keys, and so have the same cells. */
interface Kindred {
  facts: Fact[];
  matches: Match[];
  /** Why they are unplaced, if they have no match. */
  reason: UnplacedFact['reason'];
}

/** The template as a filing indicator names it: `S.02.01`, `SR.02.01`. */
export const templateOf = weakMemo(({ code }: FormTable) => code.split('.', 3).join('.'));

/** The tables of an instance's entry point, in its own taxonomy or else in the nearest. */
export function formsFor(forms: Forms, { released, entryPoint }: Instance) {
  const distance = (day: string): number => Math.abs(Date.parse(day) - Date.parse(released));
  const [nearest] = forms
    .taxonomies()
    .filter(({ entryPoints }) => entryPoints.some(({ code }) => code === entryPoint))
    .sort((a, b) => distance(a.released) - distance(b.released));
  if (!nearest)
    throw new QrtError('not-a-filing', `No taxonomy at hand has this filing's entry point, "${entryPoint}".`);
  const { version, templates } = nearest;
  const tables = templates
    .flatMap((code) => forms.tables(code, version))
    .filter(({ entryPoints }) => entryPoints.includes(entryPoint));
  return { taxonomy: version, released: nearest.released, tables, lists: forms.lists(version) };
}

type FilingForms = ReturnType<typeof formsFor>;

function placedFact(table: string, cell: string, { keys }: FiledRecord, { value, unit }: Fact): PlacedFact {
  const [column = '', row = null] = cell.split('/');
  return { table, row, column, value, unit: unit?.measure, keys };
}

/** Every value in every cell, table by table. */
export function* placedFacts({ tables }: Filing): Generator<PlacedFact> {
  for (const { form, records } of tables) {
    for (const record of records) {
      for (const [cell, fact] of record.facts) {
        for (const value of [fact.value, ...(fact.rivals ?? [])])
          yield { ...placedFact(form.code, cell, record, fact), value };
      }
    }
  }
}

const dimensionsOf = weakMemo(
  ({ members, keys }: Fact['context']): Record<string, string> =>
    Object.fromEntries([
      ...(members?.explicit ?? []).map((pair) => pair.split('=')),
      ...(members?.typed ?? []).map((dimension, at) => [dimension, keys[at]]),
    ]),
);

/** The records of each table, and the function that puts a fact in them and notes what is wrong with it. */
function placing(matcher: Matcher, keys: ReturnType<typeof learnKeys>) {
  const recordsOf = weakMemo((_table: FormTable) => new Map<string, FiledRecord>());
  const findings: Finding[] = [];

  function recordFor({ table, open }: Match, { context }: Fact): FiledRecord {
    // Typed dimensions come first, in the order of the context's keys.
    const id = `${open.join(' ')}\0${context.keys.join('\0')}`;
    const known = recordsOf(table).get(id);
    if (known) return known;
    const record: FiledRecord = { keys: {}, facts: new Map() };
    const codes = keys.codesOf(table);
    const isAllNamed = open.every(([dimension]) => codes.has(dimension));
    for (const key of table.open ?? []) {
      const member = (key.dimension || isAllNamed) && matcher.defaultOf(key);
      if (member) record.keys[key.code] = member;
    }
    for (const [at, [dimension, member]] of open.entries())
      record.keys[codes.get(dimension) ?? dimension] = member ?? context.keys[at] ?? '';
    recordsOf(table).set(id, record);
    return record;
  }

  function add(fact: Fact, matches: Match[]): void {
    const type = typeOf(fact.metric);
    const { value, unit } = fact;
    for (const [at, match] of matches.entries()) {
      const record = recordFor(match, fact);
      const earlier = record.facts.get(match.cell);
      if (!earlier) record.facts.set(match.cell, fact);
      if (at > 0) continue;
      const find = (type: Extract<Finding, PlacedFact>['type']): unknown =>
        findings.push({ type, ...placedFact(match.table.code, match.cell, record, fact) });
      if (earlier) {
        const isSame =
          canonical(earlier.value, type) === canonical(value, type) && earlier.unit?.measure === unit?.measure;
        if (isSame || earlier.rivals?.has(value)) return;
        earlier.rivals = (earlier.rivals ?? new Set<string | null>()).add(value);
        find('two-values');
      }
      if (value === null) continue;
      if (!hasType(value, type)) find('wrong-type');
      if (match.list && !matcher.codesOf(match.list).has(value)) find('outside-list');
    }
  }
  return { add, recordsOf, findings };
}

function templateFindings(declared: string[], filledTables: FormTable[], tables: FormTable[]): Finding[] {
  const [filled, known] = [new Set(filledTables.map(templateOf)), new Set(tables.map(templateOf))];
  return distinct([...declared, ...filled]).flatMap((template) => {
    if (filled.has(template)) return declared.includes(template) ? [] : { type: 'filled-undeclared', template };
    return { type: known.has(template) ? 'declared-empty' : 'declared-unknown', template };
  });
}

/** A filing is of one filer and one day: those of most of its facts. */
function mainReport(byMembers: Map<Members | undefined, Fact[]>): Pick<Members, 'entity' | 'date'> {
  const reports = groupsOf(byMembers, ([members]) => members && `${members.entity} ${members.date}`).map((own) => ({
    members: own[0][0],
    count: own.reduce((sum, [members, { length }]) => sum + (members ? length : 0), 0),
  }));
  const { entity = '', date = '' } = reports.sort((a, b) => b.count - a.count)[0]?.members ?? {};
  return { entity, date };
}

export function placeFacts({ facts, indicators, released, entryPoint }: Instance, forms: FilingForms): Filing {
  const matcher = new Matcher(forms.taxonomy, forms.tables, forms.lists);
  const isDeclared = ({ table }: Match): boolean => indicators.get(templateOf(table)) === true;
  const byMembers = groupBy(facts, ({ context }) => context.members);
  const main = mainReport(byMembers);
  const kindreds = [...byMembers].flatMap(([members, own]): Kindred[] => {
    if (!members) return [{ facts: own, matches: [], reason: 'no-context' }];
    if (members.entity !== main.entity || members.date !== main.date)
      return [{ facts: own, matches: [], reason: 'other-report' }];
    const found = matcher.matches(members);
    return groupsOf(own, ({ metric }) => metric).map((alike) => {
      const matches = found.filter(({ metric }) => metric === alike[0].metric);
      return { facts: alike, matches, reason: matches.length > 0 ? 'ambiguous' : 'no-cell' };
    });
  });
  const choices = kindreds.map(({ matches }) => matches);
  const keys = learnKeys(matcher, choices, isDeclared);
  for (const each of kindreds) each.matches = each.matches.filter((match) => keys.confirms(match));

  // Templates share facts, so an undeclared one counts as filled only by a fact that no declared one has.
  const needed = new Set(
    kindreds.flatMap(({ matches }) => (matches.some(isDeclared) ? [] : matches.map(({ table }) => templateOf(table)))),
  );
  const { add, recordsOf, findings } = placing(matcher, keys);
  const unplaced: UnplacedFact[] = [];
  for (const { facts: own, matches, reason } of kindreds) {
    const shown = matches.filter((match) => isDeclared(match) || needed.has(templateOf(match.table)));
    for (const fact of own) {
      const { metric, context, value, unit } = fact;
      if (shown.length > 0) add(fact, shown);
      else unplaced.push({ metric, dimensions: dimensionsOf(context), value, unit: unit?.measure, reason });
    }
  }
  const filled = forms.tables.filter((table) => recordsOf(table).size > 0);
  const declared = [...indicators].flatMap(([template, isFiled]) => (isFiled ? template : []));
  return {
    ...main,
    entryPoint,
    released,
    taxonomy: forms.taxonomy,
    ownTaxonomy: forms.released === released,
    declared,
    factCount: facts.length,
    tables: filled.map((form) => ({ form, records: [...recordsOf(form).values()] })),
    unplaced,
    findings: [...templateFindings(declared, filled, forms.tables), ...findings],
  };
}

// Lays an instance on the forms: each fact in every cell that has its data point, or else in the list of the unplaced.
import type { Forms } from '../catalogue/forms/forms.js';
import { QrtError } from '../model/error.js';
import type { FormTable } from '../model/form.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import { weakMemo } from '../util/memo.js';
import { type Match, Matcher } from './match.js';
import type {
  Fact,
  FiledRecord,
  Filing,
  FilingForms,
  Finding,
  Instance,
  Members,
  PlacedFact,
  UnplacedFact,
} from './types.js';
import { UnknownKeys } from './unknown-keys.js';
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
export function formsFor(forms: Forms, { released, entryPoint }: Instance): FilingForms {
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

export function placedFact(table: string, cell: string, { keys }: FiledRecord, { value, unit }: Fact): PlacedFact {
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

class Placing {
  readonly records = new Map<FormTable, Map<string, FiledRecord>>();
  readonly findings: Finding[] = [];

  constructor(
    private readonly matcher: Matcher,
    private readonly keys: UnknownKeys,
  ) {}

  add(fact: Fact, matches: Match[]): void {
    const type = typeOf(fact.metric);
    const { value } = fact;
    for (const [at, match] of matches.entries()) {
      const record = this.#record(match, fact);
      const earlier = record.facts.get(match.cell);
      if (!earlier) record.facts.set(match.cell, fact);
      if (at > 0) continue;
      const find = (type: Extract<Finding, PlacedFact>['type']): unknown =>
        this.findings.push({ type, ...placedFact(match.table.code, match.cell, record, fact) });
      if (earlier) {
        if (
          earlier.rivals?.has(value) ||
          (canonical(earlier.value, type) === canonical(value, type) && earlier.unit?.measure === fact.unit?.measure)
        )
          return;
        earlier.rivals = (earlier.rivals ?? new Set<string | null>()).add(value);
        find('two-values');
      }
      if (value === null) continue;
      if (!hasType(value, type)) find('wrong-type');
      if (match.list && !this.matcher.codesOf(match.list).has(value)) find('outside-list');
    }
  }

  #record({ table, open }: Match, { context }: Fact): FiledRecord {
    const records = this.records.get(table) ?? new Map<string, FiledRecord>();
    this.records.set(table, records);
    // Typed dimensions come first, in the order of the context's keys.
    const id = `${open.join(' ')}\0${context.keys.join('\0')}`;
    let record = records.get(id);
    if (record) return record;
    record = { keys: {}, facts: new Map() };
    const codes = this.keys.codesOf(table);
    const isAllNamed = open.every(([dimension]) => codes.has(dimension));
    for (const key of table.open ?? []) {
      const member = (key.dimension || isAllNamed) && this.matcher.defaultOf(key);
      if (member) record.keys[key.code] = member;
    }
    for (const [at, [dimension, member]] of open.entries())
      record.keys[codes.get(dimension) ?? dimension] = member ?? context.keys[at] ?? '';
    records.set(id, record);
    return record;
  }
}

function templateFindings(declared: string[], filled: Set<string>, known: Set<string>): Finding[] {
  return [
    ...declared
      .filter((template) => !filled.has(template))
      .map((template): Finding => ({ type: known.has(template) ? 'declared-empty' : 'declared-unknown', template })),
    ...[...filled]
      .filter((template) => !declared.includes(template))
      .map((template): Finding => ({ type: 'filled-undeclared', template })),
  ];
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
  const matcher = new Matcher(forms);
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
  const keys = new UnknownKeys(
    matcher,
    kindreds.map(({ matches }) => matches),
    isDeclared,
  );
  for (const each of kindreds) each.matches = each.matches.filter((match) => keys.confirms(match));

  // Templates share facts, so an undeclared one counts as filled only by a fact that no declared one has.
  const needed = new Set(
    kindreds.flatMap(({ matches }) => (matches.some(isDeclared) ? [] : matches.map(({ table }) => templateOf(table)))),
  );
  const [placing, unplaced] = [new Placing(matcher, keys), [] as UnplacedFact[]];
  for (const { facts: own, matches, reason } of kindreds) {
    const shown = matches.filter((match) => isDeclared(match) || needed.has(templateOf(match.table)));
    for (const fact of own) {
      if (shown.length > 0) placing.add(fact, shown);
      else
        unplaced.push({
          metric: fact.metric,
          dimensions: dimensionsOf(fact.context),
          value: fact.value,
          unit: fact.unit?.measure,
          reason,
        });
    }
  }
  const filled = forms.tables.filter((table) => placing.records.has(table));
  const declared = [...indicators].flatMap(([template, isFiled]) => (isFiled ? template : []));
  return {
    ...main,
    entryPoint,
    released,
    taxonomy: forms.taxonomy,
    ownTaxonomy: forms.released === released,
    declared,
    factCount: facts.length,
    tables: filled.map((form) => ({ form, records: [...(placing.records.get(form)?.values() ?? [])] })),
    unplaced,
    findings: [
      ...templateFindings(declared, new Set(filled.map(templateOf)), new Set(forms.tables.map(templateOf))),
      ...placing.findings,
    ],
  };
}

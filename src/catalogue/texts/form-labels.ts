import { type FormLine, type FormTable, type FormVariant, isHeading, linesOf } from '../../model/form.js';
import { scopeOfText } from '../../model/meaning.js';
import { variantOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import type { CatalogueRecord } from '../types.js';
import { type LineName, lineNames, printedTables, sharedStart, stepKey, textKey } from './line-names.js';
import { meansSomethingElse, rankTexts } from './rank.js';
import type { FormLabels, Origin, Ranked, Reader, Wording } from './types.js';

/** A line of the form with its name in one text. */
type Named = { line: FormLine; name: LineName };

/** What one text prints above all the lines that the form has under a heading. */
function headingIn(named: readonly Named[], heading: string): string | undefined {
  const under = (step: string): Named[] => named.filter(({ line }) => line.path.includes(step));
  const beneath = under(heading);
  const path = beneath[0]?.line.path ?? [];
  const depth = path.indexOf(heading);
  const shared = (some: Named[]): string[] => sharedStart(some.map(({ name }) => name.parents ?? []));
  if (beneath.every(({ line, name }) => name.parents?.length === line.path.length)) return shared(beneath)[depth];
  // The text nests otherwise, so it keeps what these lines share and the steps above do not already say.
  const above = path.slice(0, depth).flatMap((step) => {
    const parent = named.find(({ line }) => line.code === step)?.name;
    return parent ? [...(parent.parents ?? []), parent.label] : shared(under(step));
  });
  const own = shared(beneath).filter((words) => !above.includes(words));
  const hasInnerHeading = beneath.some(({ line }) => line.path.slice(depth + 1).some(isHeading));
  return hasInnerHeading ? own[0] : own.join(' › ');
}

/** The records that name a table, each with that name for its label. Only a grid of the variant itself does. */
export function tableTitles(records: readonly CatalogueRecord[], table: FormTable): CatalogueRecord[] {
  const own = records.filter(({ template }) => template === variantOf(table.code));
  return [...groupBy(own, textKey).values()].flatMap((text) => {
    const [axes = []] = printedTables(
      text.filter((record) => record.kind === 'axis'),
      table,
    );
    const heading = text.find((record) => record.kind === 'template');
    const printed = heading?.tables?.find(({ number }) => number === axes[0]?.table);
    const isSameTable = [table.columns, table.rows].every(
      (lines) => lines.length === 0 || axes.some(({ codes }) => lines.some(({ code }) => code === codes[0])),
    );
    const label = [...(printed?.parents ?? []), printed?.title].filter(Boolean).join(' › ');
    return heading && label && label !== heading.label && isSameTable ? { ...heading, label } : [];
  });
}

/**
 * Labels a variant from the records of its template, for any reader: each row, column, heading and title takes the best
 * text that names it, and none takes a text that means something else.
 */
export function formLabeller(
  variant: FormVariant,
  records: readonly CatalogueRecord[],
): (reader: Reader) => FormLabels {
  const titles = records.filter(
    ({ kind, label, template }) =>
      kind === 'template' && label && (template === variant.code || !variantOf(template ?? '')),
  );
  const tables = variant.tables.map((table) => ({
    table,
    names: lineNames(records, table),
    titles: tableTitles(records, table),
  }));
  return (reader) => {
    const origins: Origin[] = [];
    const usable = <Text extends CatalogueRecord>(texts: readonly Text[], code?: string): Ranked<Text>[] =>
      rankTexts(texts, reader, code).filter((ranked) => !meansSomethingElse(ranked));
    const wording = (ranked: Ranked<CatalogueRecord> | undefined, words = ranked?.text.label): Wording | undefined => {
      if (!ranked || !words) return undefined;
      // These two speak of an instruction's text, not of its label.
      const steps = ranked.steps.filter((step) => step !== 'redefined' && step !== 'other-variant');
      const { act, lang } = ranked.text;
      const scope = steps.includes('other-scope') ? scopeOfText(ranked.text) : null;
      const known = origins.findIndex((each) => each.act === act && each.lang === lang && each.scope === scope);
      return [words, known < 0 ? origins.push({ act, lang, scope, steps }) - 1 : known];
    };
    const labelled = tables.map(({ table, names, titles }) => {
      const ranked = linesOf(table).map((line) => ({ line, names: usable(names.get(line.code) ?? [], line.code) }));
      const lines = ranked.map(({ line, names }) => [line.code, wording(names[0])] as const);
      const headings = [table.z, table.columns, table.rows].flatMap((axis) => {
        const all = ranked
          .filter(({ line }) => axis.includes(line))
          .flatMap(({ line, names }) => names.map(({ text }) => ({ line, name: text })));
        const texts = groupBy(all, ({ name }) => textKey(name));
        return [...new Set(axis.flatMap(({ path }) => path).filter(isHeading))].map((heading) => {
          const offers = [...texts.values()].flatMap((named) => {
            const first = named.find(({ line }) => line.path.includes(heading));
            const label = first && headingIn(named, heading);
            return label ? { ...first.name, label } : [];
          });
          return [stepKey(axis[0]?.code ?? '', heading), wording(usable(offers)[0])] as const;
        });
      });
      const found = [...lines, ...headings].flatMap(([step, words]) => (words ? [[step, words] as const] : []));
      return { title: wording(usable(titles)[0]), lines: Object.fromEntries(found) };
    });
    return { origins, title: wording(usable(titles)[0]), tables: labelled };
  };
}

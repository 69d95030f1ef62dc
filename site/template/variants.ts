import { variantOf } from '../../src/model/template.js';
import { flagNotes, repairNotes } from '../html/entry.js';
import { type Child, type Element, h, say, says, t } from '../html/h.js';
import { historyNotes } from '../html/history.js';
import { filerNames, joined, notice, switcher, wordsOrGap } from '../html/parts.js';
import { sourceLine } from '../html/source-line.js';
import type { Atlas } from '../model/atlas.js';
import {
  type Axis,
  codeOf,
  ofKind,
  type PrintedTable,
  type TemplateText,
  type Variant,
} from '../model/template-text.js';
import { placeHref } from '../place.js';
import { looseLabels, printedTable, scriptLinksCells } from './grid.js';

/** Errata label rows and columns without naming a variant or printing a grid. */
const isLoose = ({ code }: Variant): boolean => !variantOf(code);

/** The flags, history and repairs of a grid's labels. */
function labelNotes(atlas: Atlas, { tables }: Variant): Child {
  const noted = tables
    .flatMap(({ axes }) => axes)
    .filter(({ flags, repairs, history }) => flags?.length || repairs?.length || history);
  if (noted.length === 0) return undefined;
  const note = (axis: Axis): Element =>
    h('.label-note', { id: axis.id }, [
      h('code', codeOf(axis)),
      h('div', flagNotes(axis), historyNotes(atlas, axis), repairNotes(axis)),
    ]);
  return h('details.label-notes', say('summary', 'grid.notes', { count: noted.length }), noted.map(note));
}

/** Who files a variant and when, by the articles of the same act. */
function duties(atlas: Atlas, templateText: TemplateText, { code }: Variant): Child {
  const own = ofKind(templateText.records, 'obligation').filter(({ template }) => template === code);
  const links = own.map((duty) =>
    h('a', { href: atlas.href(duty) }, filerNames(duty), ' · ', t(`frequency.${duty.frequency}`)),
  );
  return links.length > 0 ? h('p.referrers', t('duty.due'), ' ', joined(links, '; ')) : undefined;
}

/** By what a table shows, the first variant that prints it. */
type Drawn = Map<string, string>;

/** In a very large grid, a table that an earlier variant prints just so is a link to it. The script puts a copy there. */
function tableFrame(atlas: Atlas, templateText: TemplateText, variant: Variant, table: PrintedTable, drawn: Drawn) {
  const { number } = table;
  const own = isLoose(variant) ? looseLabels(templateText, table) : printedTable(atlas, templateText, variant, table);
  const frame = { tabIndex: 0, role: 'group', ariaLabel: `${variant.code}, ${number}` };
  if (!scriptLinksCells(atlas, templateText)) return h('.grid-scroll', frame, [own]);
  const shown = JSON.stringify([number, own]);
  const first = drawn.get(shown);
  drawn.set(shown, first ?? variant.code);
  const link = first && h('a.twin', { href: `#${first}.table-${number}` }, t('grid.table', { number }), ` = ${first}`);
  const twin = link && h('.grid-table', h('h4', link, h('span', { lang: templateText.key.lang }, table.title)));
  return h('.grid-scroll', { id: `${variant.code}.table-${number}`, ...frame }, [twin || own]);
}

function variantSection(atlas: Atlas, templateText: TemplateText, variant: Variant, drawn: Drawn): Element {
  const { code, heading, tables } = variant;
  const state = tables.length === 0 ? 'lost' : heading?.grid;
  const title = isLoose(variant)
    ? t('grid.loose')
    : wordsOrGap(heading?.label ?? '', templateText.key.lang, 'gap.title');
  const hasLink = scriptLinksCells(atlas, templateText) && atlas.catalogue.forms.tables(code).length > 0;
  const href = placeHref({ ...templateText.key, variant: variantOf(code) });
  return h('section.variant', { id: code }, [
    hasLink ? h('a.on-form', { href, ...says('form.link') }) : undefined,
    h('h3', h('a.code', { href: `#${code}` }, code), ' ', title),
    state === 'lost' || state === 'partial' ? notice('warning', t(`grid.${state}`)) : undefined,
    tables.map((table) => tableFrame(atlas, templateText, variant, table, drawn)),
    h(
      '.grid-foot',
      duties(atlas, templateText, variant),
      heading && [...flagNotes(heading), sourceLine(heading), repairNotes(heading), historyNotes(atlas, heading)],
      labelNotes(atlas, variant),
    ),
  ]);
}

/** The grids that an act prints for a template, one beneath the other. */
export function printedVariants(atlas: Atlas, templateText: TemplateText): Element {
  const { variants } = templateText;
  const links = variants.map(({ code }) => ({ label: code, href: `#${code}`, current: false }));
  const hasCells = variants.some(
    (variant) => !isLoose(variant) && variant.tables.some(({ rows, columns }) => rows.length > 0 && columns.length > 0),
  );
  const drawn: Drawn = new Map();
  const legend = scriptLinksCells(atlas, templateText) ? 'p.legend.needs-script' : 'p.legend';
  return h('section#grid', [
    say('h2.unseen', 'grid.title'),
    links.length > 1 ? h('#variants', switcher('switch.variant', links)) : undefined,
    hasCells ? say(legend, 'grid.cellLinks') : undefined,
    ...variants.map((variant) => variantSection(atlas, templateText, variant, drawn)),
  ]);
}

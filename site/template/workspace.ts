import type { Element } from 'hast';
import { filersOf } from '../../src/model/filer.js';
import { variantOf } from '../../src/model/template.js';
import { flagNotes, repairNotes } from '../html/entry.js';
import { cellPanel, gridScroller, variantHead } from '../html/grid.js';
import { type Child, h } from '../html/h.js';
import { historyNotes } from '../html/history.js';
import { joined, notice, switcher, wordsOrGap } from '../html/parts.js';
import { sourceLine } from '../html/source-line.js';
import { say, t } from '../html/strings.js';
import type { Atlas } from '../model/atlas.js';
import { codeOf, ofKind, type TemplateText, type Variant } from '../model/template-text.js';
import { hasNotes, looseLabels, printedTable } from './grid.js';

/** Errata label rows and columns without naming a variant or printing a grid. */
const isLoose = ({ code }: Variant): boolean => !variantOf(code);

/** The flags, history and repairs of a grid's labels. The panel borrows them for the chosen cell. */
function labelNotes(atlas: Atlas, { tables }: Variant): Child {
  const axes = tables.flatMap(({ zLabels, columns, rows }) => [...zLabels, ...columns, ...rows]);
  const noted = axes.filter(hasNotes);
  if (noted.length === 0) return undefined;
  return h('details.label-notes', [
    say('summary', 'grid.notes', { count: noted.length }),
    ...noted.map((axis) =>
      h(
        '.label-note',
        { id: axis.id },
        h('code', codeOf(axis)),
        h('div', ...flagNotes(axis), historyNotes(atlas, axis), repairNotes(axis)),
      ),
    ),
  ]);
}

/** Who files a variant and when, by the articles of the same act. */
function duties(atlas: Atlas, templateText: TemplateText, { code }: Variant): Child {
  const own = ofKind(templateText.records, 'obligation').filter(({ template }) => template === code);
  const links = own.map((duty) =>
    h(
      'a',
      { href: atlas.href(duty) },
      joined(
        filersOf(duty).map((filer) => t(`filer.${filer}`)),
        ', ',
      ),
      ' · ',
      t(`frequency.${duty.frequency}`),
    ),
  );
  return links.length > 0 ? h('p.referrers', t('duty.due'), ' ', joined(links, '; ')) : undefined;
}

function variantSection(atlas: Atlas, templateText: TemplateText, variant: Variant): Element {
  const { code, heading, tables } = variant;
  const state = tables.length === 0 ? 'lost' : heading?.grid;
  return h('section.variant', { id: code }, [
    variantHead(
      code,
      isLoose(variant) ? t('grid.loose') : wordsOrGap(heading?.label ?? '', templateText.key.lang, 'gap.title'),
      tables.map(({ number, title }) => h('option', { lang: templateText.key.lang }, `${number}. ${title}`)),
    ),
    state === 'lost' || state === 'partial' ? notice('warning', t(`grid.${state}`)) : undefined,
    tables.length > 0
      ? gridScroller(
          code,
          tables.map((table) =>
            isLoose(variant) ? looseLabels(templateText, table) : printedTable(templateText, table, tables.length > 1),
          ),
        )
      : undefined,
    h(
      '.grid-foot',
      templateText.instructions.length > 0 && tables.length > 0
        ? h('p.legend.hatching', h('span.swatch'), t('panel.hatched'))
        : undefined,
      duties(atlas, templateText, variant),
      heading && [...flagNotes(heading), sourceLine(heading), repairNotes(heading), historyNotes(atlas, heading)],
      labelNotes(atlas, variant),
    ),
  ]);
}

/** The grids of a template, and beside them the panel for the chosen cell. */
export function workspace(atlas: Atlas, templateText: TemplateText): Child {
  const links = templateText.variants.map(({ code }) => ({ label: code, href: `#${code}`, current: false }));
  const hasTables = templateText.variants.some(({ tables }) => tables.length > 0);
  return h(
    'section.workspace#grid',
    {
      dataLang: templateText.key.lang,
      className: templateText.instructions.length === 0 ? 'no-instructions' : undefined,
    },
    [
      say('h2.unseen', 'grid.title'),
      links.length > 1 ? h('#variants', switcher('switch.variant', links)) : undefined,
      h(
        '.grids',
        templateText.variants.map((variant) => variantSection(atlas, templateText, variant)),
      ),
      hasTables ? cellPanel() : undefined,
    ],
  );
}

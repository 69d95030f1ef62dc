// An amending point, on the page of its act or of a template that it changes.
import type { RecordOf } from '../../src/catalogue/types.js';
import { variantOf } from '../../src/model/template.js';
import type { Atlas } from '../model/atlas.js';
import { formLink } from '../model/form-links.js';
import type { TemplateText } from '../model/template-text.js';
import { printedCodes } from '../names.js';
import { cellAnchor } from '../paths.js';
import { cellAnchors, wholeLines } from './anchors.js';
import { entryHeading, entryText, flagNotes, repairNotes } from './entry.js';
import { type Child, type Element, h, say, t } from './h.js';
import { effect } from './history.js';
import { joined } from './parts.js';
import { sourceLine } from './source-line.js';

type Point = RecordOf<'amendment'>;

const scopesOf = (point: Point): Point['scope'][] => point.scopes ?? [point.scope];

/** A changed cell in the amended act; where that lacks it, on today's form; else in the amending act itself. */
function targetHref(atlas: Atlas, point: Point, template: string, cell?: string): string | undefined {
  const { amends } = atlas.act(point.act);
  const variant = variantOf(template);
  // A point that changes the grid of SR.01.01.04 does not say that this is a group's.
  const ofVariant = variant ? atlas.catalogue.scopeOfVariant(variant, amends ?? point.act) : null;
  const scopes = scopesOf(point).map((scope) => scope ?? ofVariant ?? null);
  const within = (act?: string): string | undefined => {
    const key = atlas
      .textsOf(template)
      .filter((each) => each.act === act)
      .sort((a, b) => Number(b.lang === point.lang) - Number(a.lang === point.lang))
      .flatMap((edition) => scopes.flatMap((scope) => atlas.nearestText(edition, template, scope) ?? []))
      .find((each) => !cell || atlas.templateText(each).has(cell));
    return key && `/${key.path}${variant ? `?variant=${variant}` : ''}${cell ? `#${cellAnchor(cell)}` : ''}`;
  };
  const onForm = cell && formLink(atlas, { template, scope: scopes[0], lang: point.lang, cell });
  return within(amends) ?? onForm ?? within(point.act);
}

/** What a point changes. Each listed cell is a link; a range is one link, to its start. */
function targets(atlas: Atlas, point: Point): Child {
  const links = point.targets.flatMap((target) => {
    const { template, codes, range } = target;
    if (!template) return [];
    const link = (words: string, cell?: string): Element =>
      h('a', { href: targetHref(atlas, point, template, cell) }, h('code', words));
    if (codes.length === 0) return link(template);
    if (range?.includes('-')) return link(`${template} ${printedCodes(target)}`, codes[0]);
    return codes.map((cell, index) => link(index === 0 ? `${template} ${cell}` : cell, cell));
  });
  const numbers = [...(point.provisions ?? []), ...(point.items ?? [])].map((number) => h('code', number));
  return joined([...links, ...numbers], ', ');
}

interface Setting {
  /** On a template's page a point carries the anchors of the cells that it changes. */
  page?: TemplateText;
  notes?: Child;
}

export function amendmentEntry(atlas: Atlas, point: Point, { page, notes }: Setting): Element {
  const { id, lang, label, parents = [], extent, source } = point;
  const wording = entryText(atlas, point);
  const scopes = scopesOf(point).map((scope) => scope && t(`scope.${scope}`));
  const cells = page?.cellsChangedBy(point) ?? [];
  return h('article.entry.point', { id, dataLines: wholeLines(cells), dataAnchor: cells[0] && cellAnchor(cells[0]) }, [
    ...cellAnchors(page?.cellsAt(point) ?? []),
    entryHeading(3, id, source.point ?? '§', targets(atlas, point)),
    h('p.effect', joined([effect(point), ...scopes], ' · ')),
    h('p.sentence', { lang }, h('span.parents', [...parents, ''].join(' ')), label),
    wording &&
      h('blockquote.wording-new', extent === 'fragment' ? say('p.hint', 'history.fragment') : undefined, wording),
    flagNotes(point),
    notes,
    repairNotes(point),
    sourceLine(point),
  ]);
}

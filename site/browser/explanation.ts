// A pasted formula or message, with its references named.
import { piecesOf } from '../../src/catalogue/explain/pieces.js';
import type { ExplainedReference, NamePart, Remark } from '../../src/catalogue/explain/types.js';
import { familyOf, variantOf } from '../../src/model/template.js';
import { groupBy } from '../../src/util/group-by.js';
import { cellAnchor, formPath } from '../paths.js';
import type { Outline } from '../payloads.js';
import { type Content, element, siteUrl } from './dom.js';
import { say } from './strings.js';

/** The template's page, at the cell or else at the first row or column of a list. */
function addressOf({ reference }: ExplainedReference, { held }: Outline): string | undefined {
  const [code = '', codes = ''] = reference.split(' ');
  if (!held.includes(familyOf(code))) return undefined;
  const variant = variantOf(code);
  const cell = codes.replace(/[-,][^/]*/g, '').replace(/\/Z.*/, '');
  return siteUrl(formPath(familyOf(code)) + (variant ? `?variant=${variant}` : '') + (cell && `#${cellAnchor(cell)}`));
}

function originLine(parts: readonly NamePart[], outline: Outline): HTMLElement[] {
  const byOrigin = groupBy(parts, ({ act, lang, steps }) => `${act} ${lang} ${steps}`);
  return [...byOrigin.values()].flatMap(([part]) => {
    if (!part) return [];
    const steps = part.steps.map((step) => say('span', `step.${step}`, undefined, 'repealed'));
    const act = element('span', {}, outline.acts[part.act]?.number ?? part.act);
    return [act, say('span', 'language', { lang: part.lang }), ...steps];
  });
}

const remarkLine = ({ type, values }: Remark): HTMLElement =>
  say('span', `remark.${type}`, values, type === 'inherited' ? 'remark' : 'remark warning');

/** Each reference once, leading to its place on the form where it has one. */
export function referenceLinks(references: readonly ExplainedReference[], outline: Outline): HTMLElement[] {
  return [...groupBy(references, ({ reference }) => reference).values()].flatMap((mentions) => {
    const [found] = mentions;
    if (!found) return [];
    const remarks = new Map(mentions.flatMap((each) => each.remarks).map((remark) => [remark.message, remark]));
    const href = addressOf(found, outline);
    return element(
      'a',
      { class: 'hit', ...(href && { href }) },
      found.label !== null && element('span', { class: 'hit-label', lang: found.parts[0]?.lang ?? '' }, found.label),
      element('span', { class: 'where' }, element('code', {}, found.reference), ...originLine(found.parts, outline)),
      ...[...remarks.values()].map(remarkLine),
    );
  });
}

/** The text as it was pasted, with each reference's label after it. */
export function explainedText(text: string, references: readonly ExplainedReference[], outline: Outline): HTMLElement {
  const named = (found: ExplainedReference): Content => {
    const href = addressOf(found, outline);
    const isDoubtful = found.remarks.some(({ type }) => type !== 'inherited');
    return element(
      'span',
      { class: isDoubtful ? 'named doubtful' : 'named' },
      element('code', {}, found.typed),
      ' ',
      found.label === null
        ? '?'
        : element('a', { ...(href && { href }), lang: found.parts[0]?.lang ?? '' }, found.label),
    );
  };
  const pieces = piecesOf(text, references).map((piece) => (typeof piece === 'string' ? piece : named(piece)));
  return element('p', { class: 'explained' }, ...pieces);
}

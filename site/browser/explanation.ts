// A pasted formula or message, with its references named.
import { wordsOf } from '../../src/catalogue/explain/label-line.js';
import { piecesOf } from '../../src/catalogue/explain/pieces.js';
import type { ExplainedReference, NamedReference, NamePart, Remark } from '../../src/catalogue/explain/types.js';
import { axisOf, cellOf, compareCodes, isAxisCode, partsOf } from '../../src/model/codes.js';
import { familyOf } from '../../src/model/template.js';
import { distinct } from '../../src/util/distinct.js';
import { groupsOf } from '../../src/util/group-by.js';
import type { Outline } from '../payloads.js';
import { type Content, element } from './dom.js';
import { formUrl } from './hits.js';
import { say } from './strings.js';

const MOST_CELLS = 10;

/** What one link leads to: all that a reference names, or one row or column of its list. */
interface Target extends Pick<NamedReference, 'reference' | 'label' | 'parts'> {
  href: string | undefined;
}

function targetsOf(found: NamedReference, { held }: Outline, lang: string | undefined): Target[] {
  // A metric or a list value leads to the cells that have it.
  if (found.cells?.length)
    return found.cells.slice(0, MOST_CELLS).map((place) => {
      const [table = '', cell] = place.split(' ');
      return { ...found, reference: place, href: formUrl({ template: table, table, lang, cell }) };
    });
  const [template = '', codes = ''] = found.reference.split(' ');
  const axes = codes.split('/').filter(Boolean);
  const single = axes.filter(isAxisCode);
  const hrefOf = (own: string[]): string | undefined => {
    const lines = own.filter((code) => axisOf(code) !== 'Z');
    return held.includes(familyOf(template))
      ? formUrl({ template, lang, cell: cellOf(lines[0] ? lines : own) })
      : undefined;
  };
  const isListed = (code: string): boolean => axes.some((axis) => !isAxisCode(axis) && axisOf(axis) === axisOf(code));
  const listed = distinct([...found.parts.flatMap(({ code }) => partsOf(code)), ...(found.unnamed ?? [])]).filter(
    (code) => isAxisCode(code) && isListed(code),
  );
  if (listed.length === 0) return [{ ...found, href: hrefOf(single) }];
  return listed.sort(compareCodes).map((code) => {
    const parts = found.parts.filter((part) => partsOf(part.code).includes(code));
    const label = distinct(parts.map((part) => wordsOf({ ...part, parents: [] }))).join(' | ') || null;
    const own = [...single, code];
    return { reference: `${template} ${cellOf(own)}`, label, parts, href: hrefOf(own) };
  });
}

function originLine(parts: readonly NamePart[], outline: Outline): HTMLElement[] {
  return groupsOf(parts, ({ act, lang, steps }) => `${act} ${lang} ${steps}`).flatMap(([part]) => {
    if (!part.act) return say('span.repealed', 'explain.working');
    const steps = part.steps.map((step) => say('span.repealed', `step.${step}`));
    const act = element('span', outline.acts[part.act]?.number ?? part.act);
    return [act, say('span', 'language', { lang: part.lang }), ...steps];
  });
}

const remarkLine = ({ type, values }: Remark): HTMLElement =>
  say(type === 'inherited' ? 'span.remark' : 'span.remark.warning', `remark.${type}`, values);

const langOf = ({ parts }: Target): string => parts[0]?.lang ?? '';

/** Each reference once, and each row or column of a list, leading to its place on the form where it has one. */
export function referenceLinks(references: readonly NamedReference[], outline: Outline, lang?: string): HTMLElement[] {
  return groupsOf(references, ({ reference }) => reference).flatMap((mentions) => {
    const remarks = new Map(mentions.flatMap((each) => each.remarks).map((remark) => [remark.message, remark]));
    return targetsOf(mentions[0], outline, lang).map((target, at) =>
      element(
        'a.hit',
        { href: target.href },
        target.label !== null && element('span.hit-label', { lang: langOf(target) }, target.label),
        element('span.where', element('code', target.reference), ...originLine(target.parts, outline)),
        ...(at === 0 ? [...remarks.values()].map(remarkLine) : []),
      ),
    );
  });
}

export const lacksTemplate = (references: readonly NamedReference[]): boolean =>
  references.some(({ remarks }) => remarks.some(({ type }) => type === 'no-template'));

/** The text as it was pasted, with each reference's label after it. */
export function explainedText(
  text: string,
  references: readonly ExplainedReference[],
  outline: Outline,
  lang?: string,
): HTMLElement {
  const named = (found: ExplainedReference): Content => {
    const isDoubtful = found.remarks.some(({ type }) => type !== 'inherited');
    const targets = targetsOf(found, outline, lang).slice(0, found.cells ? 1 : undefined);
    const links = targets.flatMap((target, at) => [
      at > 0 ? '; ' : ' ',
      element('a', { href: target.href, lang: langOf(target), title: target.reference }, target.label ?? '?'),
    ]);
    return element('span', { class: isDoubtful ? 'named doubtful' : 'named' }, element('code', found.typed), ...links);
  };
  const pieces = piecesOf(text, references).map((piece) => (typeof piece === 'string' ? piece : named(piece)));
  return element('p.explained', ...pieces);
}

import { matchesAny } from '../../model/language/common.js';
import type { Language } from '../../model/language.js';
import { findTemplates } from '../../model/template.js';
import type { Passage } from './points.js';

/** Templates that some words ask for. Those that they only cite are left out. */
export interface Demand {
  /** A lone code, or the two ends of a range. */
  templates: { from: string; to: string }[];
  condition?: string;
}

const MARKER = /^\(?\w{1,4}[.)] /;

/** A condition after the template's name. It ends before the clause that points to the section of instructions. */
function laterCondition(rest: string, { articles }: Language): string | undefined {
  // What follows a semicolon is a rule of its own, on how to fill the template in.
  const [clause = ''] = rest.split(/[;:]/, 1);
  const start = Math.min(...articles.laterCondition.map((pattern) => pattern.exec(clause)?.index ?? Infinity));
  if (start === Infinity) return undefined;
  const section = findTemplates(clause).find((mention) => mention.start > start && mention.parts === 3);
  const comma = section ? clause.lastIndexOf(',', section.start) : -1;
  const end = comma > start ? comma : rest[clause.length] === ':' ? rest.length : clause.length;
  return rest.slice(start, end);
}

function demandIn(text: string, language: Language): Demand | undefined {
  const match = language.articles.dueTemplates.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const rest = text.slice(match.index + match[0].length);
  const templates: Demand['templates'] = [];
  let end = 0;
  for (const { code, parts, start, end: next } of findTemplates(rest)) {
    const between = rest.slice(end, start).replace(',', '').trim();
    const last = templates.at(-1);
    if (last && code.split('.').length !== last.to.split('.').length) break;
    if (last && (/^[–—-]$/.test(between) || language.ranges?.to.includes(between))) last.to = code;
    else if (parts < 5 && ['', ...(language.ranges?.and ?? [])].includes(between))
      templates.push({ from: code, to: code });
    else break;
    end = next;
  }
  const before = text.slice(0, match.index).replace(MARKER, '');
  const earlier = matchesAny(language.articles.conditional, before) ? before : undefined;
  const conditions = [earlier, laterCondition(rest.slice(end), language)];
  const condition = conditions.flatMap((words) => words?.replace(/[\s,;.]+$/, '') || []).join(' … ');
  return templates.length > 0 ? { templates, ...(condition && { condition }) } : undefined;
}

const namesVariant = ({ templates }: Demand): boolean => templates.some(({ from }) => from.split('.').length === 4);

/** What a passage asks for. One that names no variant itself may leave that to its sub-points. */
export function demandsOf({ text, subPoints }: Passage, language: Language): Demand[] {
  const own = demandIn(text.slice(0, subPoints[0]), language);
  const delegated = subPoints.flatMap(
    (start, index) => demandIn(text.slice(start, subPoints[index + 1]), language) ?? [],
  );
  if (!(own && namesVariant(own)) && delegated.length > 0) return delegated;
  // Read again as a whole, since the sub-points may spell out the condition.
  const whole = own && demandIn(text, language);
  return whole ? [whole] : [];
}

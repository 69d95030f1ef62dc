import { listed } from '../../catalogue/explain/remarks.js';
import type { Explanation, NamedReference, NamePart } from '../../catalogue/explain/types.js';
import type { Step } from '../../catalogue/names/types.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, bold, dim, dotted, lines, notice, wrap } from '../output.js';

const STEP_WORDS: Record<Step, string> = {
  changed: 'meaning changed',
  absent: 'no longer on the form',
  'other-item': 'means something else here',
  'other-language': 'other language',
  'other-scope': 'other scope',
  'other-taxonomy': 'other taxonomy',
  'older-act': 'repealed',
  'unknown-standing': 'standing unknown',
  redefined: 'defined otherwise today',
  'other-variant': 'for another variant',
};

const originOf = ({ origin, act, lang, scope, steps, from }: NamePart): string =>
  dotted(
    lang,
    origin === 'working' && 'working name',
    act,
    from && `printed for ${from}`,
    scope,
    steps.map((step) => STEP_WORDS[step]),
  );

/** All mentions of one reference. */
export function renderReference(mentions: readonly NamedReference[]): string {
  const { reference = '', label, parts = [], cells = [] } = mentions[0] ?? {};
  const remarks = new Set(mentions.flatMap((mention) => mention.remarks.map(({ message }) => message)));
  return lines(
    `${bold(reference)}  ${dim([...new Set(parts.map(originOf))].join('; '))}`.trimEnd(),
    label && wrap(label),
    parts.length > 0 && cells.length > 0 && dim(wrap(`In ${listed(cells)}`)),
    [...remarks].map((message) => notice('  Note: ', message)),
  );
}

/** The text with its labels, then each reference once. */
export function renderExplanation({ text, references, legend }: Explanation): string {
  const distinct = groupsOf(references, ({ reference }) => reference);
  return blocks(text.trimEnd(), distinct.map(renderReference), legend && dim(legend));
}

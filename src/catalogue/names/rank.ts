import { partsOf } from '../../model/codes.js';
import { isAbout, scopeOfText, sideOf, sideOfTaxonomy } from '../../model/meaning.js';
import type { MeaningChange } from '../../model/meaning-change.js';
import { layoutScopeOf, variantOf } from '../../model/template.js';
import { memo } from '../../util/memo.js';
import type { Rankable, Ranked, Reader, Step } from './types.js';

/** Of the languages that are not the reader's, the one that most of the trade can read. */
const SECOND_LANGUAGE = 'en';
const ACT_STEPS: (Step | undefined)[] = [undefined, 'unknown-standing', 'older-act', 'other-taxonomy'];

/** Such a text is history: it stays within reach, but must not name the cell. */
export const meansSomethingElse = ({ steps }: { steps: readonly Step[] }): boolean =>
  steps.some((step) => step === 'changed' || step === 'absent' || step === 'other-item');

const dayOf = memo(Date.parse);
const actOf = (id: string, { acts }: Reader) => acts.find((act) => act.id === id);

function actStep(id: string, reader: Reader): Step | undefined {
  const act = actOf(id, reader);
  if (act?.type === 'taxonomy') return id === reader.workbook ? undefined : 'other-taxonomy';
  if (act?.standing === 'in-force') return undefined;
  return act?.standing === 'repealed' ? 'older-act' : 'unknown-standing';
}

/** The recorded changes that part a text from what the reader's taxonomy, or else the acts in force, mean in their scope. */
function changesSince(
  text: Rankable,
  { changes, acts, lang, taxonomy, scope = text.scope ?? undefined }: Reader,
): MeaningChange[] {
  return changes.filter((change) => {
    const side = isAbout(change, text) ? sideOf(change, text) : -1;
    if (side < 0) return false;
    const onForm = sideOfTaxonomy(change, taxonomy, { ...text, scope: scope ?? null });
    if (onForm >= 0) return onForm !== side;
    const inForce = acts.filter(({ standing }) => standing === 'in-force').map(({ id }) => id);
    const today = ['', ...inForce]
      .map((act) => sideOf(change, { act, lang, scope: scope ?? null, template: text.template }))
      .filter((each) => each >= 0);
    return today.length > 0 && !today.includes(side);
  });
}

/** Whether the variants that a text speaks of word a code otherwise than the reader's variant does. */
function wordsOtherwise(text: Rankable, code: string, { wordings, variant, acts }: Reader): boolean {
  const byVariant = wordings[code];
  const wanted = variant && byVariant?.[variant];
  if (!byVariant || !wanted) return false;
  const own = variantOf(text.template ?? '');
  const inScope = Object.keys(byVariant).filter((each) => !text.scope || layoutScopeOf(each) === text.scope);
  const printed = inScope.filter((each) => acts.find(({ id }) => id === text.act)?.variants.includes(each));
  const spokenOf = own ? [own] : printed.length > 0 ? printed : inScope;
  return !spokenOf.some((each) => byVariant[each]?.some((wording) => wanted.includes(wording)));
}

/** An act for disclosure, say, explains a cell as its own shorter variant has it. */
function isForOtherVariants({ kind, act }: Rankable, { acts, variant }: Reader): boolean {
  const printed = acts.find(({ id, type }) => id === act && type === 'base')?.variants ?? [];
  return kind === 'instruction' && variant !== undefined && printed.length > 0 && !printed.includes(variant);
}

export function judge<Text extends Rankable>(text: Text, reader: Reader, cell: string): Ranked<Text> {
  const known = changesSince(text, reader);
  const item = known.find(({ affects }) => affects === 'item');
  const definition = known.find(({ affects }) => affects === 'definition');
  const scope = text.template === reader.variant ? null : scopeOfText(text);
  const verdict = text.inTaxonomy?.[reader.taxonomy] ?? 'same';
  const steps: (Step | false | undefined)[] = [
    verdict === 'same' ? item && 'changed' : verdict,
    partsOf(cell).some((code) => wordsOtherwise(text, code, reader)) && 'other-item',
    text.lang !== reader.lang && 'other-language',
    Boolean(scope && reader.scope && scope !== reader.scope) && 'other-scope',
    actStep(text.act, reader),
    isForOtherVariants(text, reader) && 'other-variant',
    definition && text.kind === 'instruction' && 'redefined',
  ];
  const reason = text.taxonomyReasons?.[reader.taxonomy] ?? (item ?? definition)?.reason;
  return { text, steps: steps.filter((step): step is Step => Boolean(step)), reason };
}

/** Lower is better, and the first that differs decides. */
const DISTANCES: ((ranked: Ranked<Rankable>, reader: Reader) => number | boolean)[] = [
  meansSomethingElse,
  ({ text }, { lang }) => text.lang !== lang,
  ({ text }, { lang }) => text.lang !== lang && text.lang !== SECOND_LANGUAGE,
  ({ steps }) => steps.includes('other-scope'),
  ({ text }, reader) => ACT_STEPS.indexOf(actStep(text.act, reader)),
  ({ text }, reader) => actOf(text.act, reader)?.type === 'taxonomy',
  ({ text }, reader) => !actOf(text.act, reader)?.variants.includes(reader.variant ?? ''),
  ({ text }, reader) => -dayOf(actOf(text.act, reader)?.adopted ?? '1970'),
  ({ text }, { variant }) => text.template !== variant,
];

/**
 * The texts of a cell or lone code, the best first: the reader's language in the act in force, in an older act, for
 * another scope; then other languages; last, those that mean something else. Equal texts keep their order.
 */
export const rankTexts = <Text extends Rankable>(texts: readonly Text[], reader: Reader, cell = ''): Ranked<Text>[] =>
  texts
    .map((text) => judge(text, reader, cell))
    .sort((a, b) => DISTANCES.reduce((order, far) => order || Number(far(a, reader)) - Number(far(b, reader)), 0));

// Names for what no text prints at its own code: a label borrowed from a line that is worded alike, or else ours.
import { linesOf } from '../../model/form.js';
import { NO_STAND_INS, type StandIns } from '../../model/shard-format.js';
import type { WorkingName } from '../../model/working-name.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { preferring } from '../../util/runs.js';
import type { Catalogue } from '../catalogue.js';
import { lettersOf } from './printed.js';
import type { SourcedPart } from './types.js';

/** An instruction's label with a dash or colon also names its headings: "Premiums written – net" is not every "Net". */
const COMPOUND = /\s[–—-]\s|:/;

const ISO_VALUE = /^s2c_(?:GA:(?<region>[A-Z]{2})|CU:(?<currency>[A-Z]{3})|LA:(?<language>[a-z]{2}))$/;
const CODED_VALUE = /^s2c_(?:NC|ZN):(?!x\d)(.+)$/;

const displayNames = memo(
  (lang: string, type: Intl.DisplayNamesType) => new Intl.DisplayNames([lang], { type }),
  (lang, type) => `${lang} ${type}`,
  100,
);

/** A country, currency or language by its ISO code. A NACE value or a risk zone keeps its code. */
export function composedValue(code: string, lang: string): string | undefined {
  const [type, iso] = Object.entries(ISO_VALUE.exec(code)?.groups ?? {}).find(([, found]) => found) ?? [];
  return iso ? displayNames(lang, type as Intl.DisplayNamesType).of(iso) : CODED_VALUE.exec(code)?.[1];
}

export const workingPart = (code: string, label: string, lang: string): SourcedPart => ({
  code,
  label,
  parents: [],
  origin: 'working',
  id: null,
  act: null,
  lang,
  scope: null,
  steps: [],
});

export function borrowedPart(
  code: string,
  [label, id, act, from]: StandIns['borrowed'][string],
  lang: string,
): SourcedPart {
  return { ...workingPart(code, label, lang), origin: 'borrowed', id, act, from };
}

/** The label that today's forms most often have for each wording. */
function lentLabels({ forms, names }: Catalogue, lang: string): StandIns['borrowed'] {
  const { version = '', templates = [] } = forms.taxonomy() ?? {};
  const options = { lang, ownCode: true };
  const offers = templates
    .flatMap((template) => forms.tables(template))
    .flatMap((table) => {
      const own = names.table(table, version, options);
      const variant = own.reader.variant ?? '';
      const title = names.title(variant, options);
      return [
        ...linesOf(table).map(({ code, wording }) => ({
          wording,
          from: `${table.code} ${code}`,
          part: own.line(code),
        })),
        // A title for another scope may name its filer.
        {
          wording: table.wordings?.variant,
          from: variant,
          part: title?.steps.includes('other-scope') ? undefined : title,
        },
      ];
    })
    .flatMap(({ wording, from, part }) => {
      if (!wording || !part?.record || (part.record.kind === 'instruction' && COMPOUND.test(part.label))) return [];
      return { wording, from, label: part.label, record: part.record, isOld: part.steps.includes('older-act') };
    });
  return Object.fromEntries(
    [...groupBy(offers, ({ wording }) => wording)].flatMap(([wording, own]) => {
      const current = preferring(own, ({ isOld }) => !isOld);
      const alike = groupsOf(current, ({ label }) => lettersOf(label));
      const best = alike.sort((a, b) => b.length - a.length)[0]?.[0];
      return best ? [[wording, [best.label, best.record.id, best.record.act, best.from]]] : [];
    }),
  );
}

/** The stand-ins of a language, with a folder's working names laid over those `below`. */
export function standInsOf(
  catalogue: Catalogue,
  lang: string,
  own: readonly WorkingName[],
  below = NO_STAND_INS,
): StandIns {
  const named = own.flatMap(({ wording, names }) => (names[lang] ? [[wording, names[lang]]] : []));
  const unborrowed = [
    ...below.unborrowed,
    ...own.flatMap((name) => (name.unborrowed.includes(lang) ? name.wording : [])),
  ];
  const borrowed = catalogue.languages().includes(lang) ? lentLabels(catalogue, lang) : {};
  for (const wording of unborrowed) delete borrowed[wording];
  return { working: { ...below.working, ...Object.fromEntries(named) }, unborrowed, borrowed };
}

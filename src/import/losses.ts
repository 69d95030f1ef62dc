import type { Act } from '../model/act.js';
import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { shippedCatalogue } from '../open/open.js';
import { readActs, readEditions } from '../store/index.js';
import { fileHashes, readReceipt } from '../store/receipt.js';
import type { Checked } from './types.js';

const LISTED = 4;

const some = (names: readonly string[]): string =>
  names.slice(0, LISTED).join(', ') + (names.length > LISTED ? ` and ${names.length - LISTED} more` : '');

/** What an import would lose or hide, in words. */
function lossOf({ job: { labels }, prepared: { edition, sha256, release }, shipped }: Checked): string | undefined {
  const { act, lang } = edition;
  const sourceIn = (acts: readonly Act[]): string | undefined =>
    acts.find(({ id }) => id === act)?.sources.find((source) => source.lang === lang)?.sha256;
  const next = new Map(edition.entries.map((entry) => [entry.id, entry]));
  const files = Object.entries(fileHashes(labels, edition, release?.version));
  if (files.length === 0) {
    if ([undefined, sha256].includes(sourceIn(shipped))) return undefined;
    const hidden = shippedCatalogue()
      .records({ act, lang, amended: false })
      .flatMap(({ id }) => (next.has(id) ? [] : id));
    return hidden.length > 0 ? `hide the shipped ${act} (${lang}), of which it lacks ${some(hidden)}` : undefined;
  }
  const receipt = readReceipt(labels, edition);
  const edited = files.flatMap(([path, hash]) => (receipt && receipt.files[path] !== hash ? path : []));
  if (edited.length > 0) return `discard the changes made since the last import to ${some(edited)} in ${labels}`;
  const isSameSource = sourceIn(readActs(labels)) === sha256;
  if (receipt && isSameSource) return undefined;
  const isKept = ({ id, label, markdown }: Entry): boolean => {
    const entry = next.get(id);
    const isCorrected = isSameSource && entry?.repairs?.some(({ rule }) => rule === 'correction');
    return isCorrected || (entry?.label === label && entry.markdown === markdown);
  };
  const [before] = readEditions(labels, (other) => other.act === act && other.lang === lang);
  const lost = before?.entries.flatMap((entry) => (isKept(entry) ? [] : entry.id)) ?? [];
  return lost.length > 0 ? `replace the ${act} (${lang}) in ${labels}, and drop or reword ${some(lost)}` : undefined;
}

export function refuseLosses(checked: Checked): void {
  const { file, force, celex } = checked.job;
  const loss = force ? undefined : lossOf(checked);
  const remedy = celex ? 'Add --force to go on' : 'Give it another --act, or add --force to go on';
  if (loss) throw new QrtError('would-replace', `${file} would ${loss}. Nothing was changed. ${remedy}.`);
}

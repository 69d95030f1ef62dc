import type { Entry } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { shippedCatalogue } from '../open/open.js';
import { readActs, shippedActs, sourceHash } from '../store/acts.js';
import { readEditions } from '../store/read-editions.js';
import { fileHashes, readReceipt } from '../store/receipt.js';
import { firstOf, languageName } from '../util/english.js';
import type { Checked } from './types.js';

const LISTED = 4;

/** What an import would lose or hide, in words. */
function lossOf({ job: { labels }, prepared: { edition, sha256, release } }: Checked): string | undefined {
  const { act, lang } = edition;
  const text = `${languageName(lang)} text of ${act}`;
  const next = new Map(edition.entries.map((entry) => [entry.id, entry]));
  const files = Object.entries(fileHashes(labels, edition, release?.version));
  if (files.length === 0) {
    if ([undefined, sha256].includes(sourceHash(shippedActs(), edition))) return undefined;
    const hidden = shippedCatalogue()
      .records({ act, lang, amended: false })
      .flatMap(({ id }) => (next.has(id) ? [] : id));
    return hidden.length > 0 ? `hide the shipped ${text}, of which it lacks ${firstOf(hidden, LISTED)}` : undefined;
  }
  const receipt = readReceipt(labels, edition);
  const edited = files.flatMap(([path, hash]) => (receipt && receipt.files[path] !== hash ? path : []));
  if (edited.length > 0)
    return `discard the changes made since the last import to ${firstOf(edited, LISTED)} in ${labels}`;
  const isSameSource = sourceHash(readActs(labels), edition) === sha256;
  if (receipt && isSameSource) return undefined;
  const isKept = ({ id, label, markdown }: Entry): boolean => {
    const entry = next.get(id);
    const isCorrected = isSameSource && entry?.repairs?.some(({ rule }) => rule === 'correction');
    return isCorrected || (entry?.label === label && entry.markdown === markdown);
  };
  const [before] = readEditions(labels, (other) => other.act === act && other.lang === lang);
  const lost = before?.entries.flatMap((entry) => (isKept(entry) ? [] : entry.id)) ?? [];
  return lost.length > 0 ? `replace the ${text} in ${labels}, and drop or reword ${firstOf(lost, LISTED)}` : undefined;
}

export function refuseLosses(checked: Checked): void {
  const { file, force, celex } = checked.job;
  const loss = force ? undefined : lossOf(checked);
  const remedy = celex ? 'Add --force to go on' : 'Give it another --act, or add --force to go on';
  if (loss) throw new QrtError('would-replace', `${file} would ${loss}. Nothing was changed. ${remedy}.`);
}

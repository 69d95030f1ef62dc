import { join } from 'node:path';
import { buildEditions, type SourceText } from '../curate/pipeline.js';
import type { ActEntries } from '../curate/ranges.js';
import type { Act } from '../model/act.js';
import { compareWithForm } from '../model/act-form.js';
import type { Block } from '../model/block.js';
import type { Edition } from '../model/edition.js';
import type { Scope } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import type { FormFinder } from '../model/form.js';
import type { EditionName } from '../model/shard-format.js';
import { variantOf } from '../model/template.js';
import { shippedCatalogue } from '../open/open.js';
import { loadLanguage } from '../platform/languages.js';
import { packagePath } from '../platform/package-root.js';
import { readSource } from '../read/source.js';
import { sourceHash } from '../store/acts.js';
import { readCorrections } from '../store/authored.js';
import { readSpelling } from '../store/spelling.js';
import { languageName } from '../util/english.js';
import { formOfAct, incompleteWarnings, missingAnnexes } from './completeness.js';
import { describeAct, type KnownActs } from './describe-act.js';
import { detectAct } from './detect-act.js';
import { detectLanguage, settleLanguage } from './detect-language.js';
import { languageGuide, languagesFor } from './languages.js';
import { firstWithCode, holdsTemplates, noTemplates } from './no-templates.js';
import type { Job, Prepared } from './types.js';
import { withReading } from './with-reading.js';

const SHIPPED = packagePath('labels');

const leftOut = (lang: string, labels: string): string =>
  `There is no language file for ${languageName(lang)}, so only instruction tables and grids were read, by their codes and structure. ` +
  'Left out: articles, recitals, obligations, code lists, amending points, closed lists without codes, and the repair ' +
  `of most line-break hyphens. To get them, write ${labels}/languages/${lang}.yaml (see ${languageGuide()}).`;

const takesPlaceOf = ({ act, lang }: EditionName): string =>
  `With this folder, the file takes the place of the whole shipped ${languageName(lang)} text of ${act}. It is another copy, so the shipped corrections do not apply.`;

const INFERRED_CELLS =
  "Cells were inferred from spaces. Check the grids' column headings, and the rows flagged columns-unclear, against the PDF.";

/** What the shipped catalogue knows of the templates' codes. A shipped text is no evidence for itself. */
function shippedEvidence(acts: readonly Act[], sha256: string): ActEntries[] {
  const catalogue = shippedCatalogue();
  return acts.flatMap((act) =>
    act.sources
      .filter((source) => source.sha256 !== sha256)
      .map(({ lang }) => ({ act, entries: catalogue.records({ act: act.id, lang, amended: false }) })),
  );
}

/** The heading that a bare table lacks. A grid also gets that of its first table, lest a row be taken for its title. */
function headingsFor(template: string | undefined, [first]: readonly Block[]): Block[] {
  const texts = !template ? [] : variantOf(template) ? [template, `${template}.01`] : [template];
  const line = first?.lines[0] ?? 1;
  return texts.map((text, index) => ({
    type: 'heading',
    text,
    indent: 0,
    lines: [line, line],
    onLine: index - 2,
    afterGap: true,
  }));
}

/** A correction's error knows its line, but neither of the two files. */
function build(source: SourceText, evidence: readonly ActEntries[], { file, labels }: Job): Edition {
  try {
    return buildEditions([source], evidence)[0] as Edition;
  } catch (cause) {
    if (!(cause instanceof QrtError && cause.code === 'stale-correction')) throw cause;
    const corrections = join(labels, 'corrections', `${source.act.id}.${source.language.code}.yaml`);
    throw new QrtError(cause.code, `${corrections} does not fit ${file}: ${cause.message}`, { cause });
  }
}

/** Reads a legal text, in HTML or from a PDF converter, to finished entries. */
export async function prepareText(bytes: Uint8Array, job: Job, known: KnownActs): Promise<Prepared> {
  const source = await readSource(bytes, { name: job.file, encoding: job.encoding, lang: job.lang });
  const { sha256, blocks, format } = source;
  const shippedAct = known.shipped.find(({ sources }) => sources.some((each) => each.sha256 === sha256));
  const shippedLang = shippedAct?.sources.find((each) => each.sha256 === sha256)?.lang;

  const languages = languagesFor(job.labels);
  const clue = shippedLang
    ? { lang: shippedLang, line: 1, evidence: 'it is a source of the shipped catalogue' }
    : detectLanguage(source, languages.values());
  if (!clue && !job.lang && !firstWithCode(blocks)) throw noTemplates(blocks, job);
  const settled = settleLanguage(clue, job, languages.has(job.lang ?? ''));
  const { lang } = settled;
  const language = languages.get(lang) ?? loadLanguage(lang);
  const { act, warnings } = describeAct(detectAct(source, language), { ...job, act: job.act ?? shippedAct?.id }, known);
  const name = { act: act.id, lang };
  const cautions = [
    !languages.has(lang) && leftOut(lang, job.labels),
    !shippedAct && sourceHash(known.shipped, name) && takesPlaceOf(name),
    source.hasInferredCells && INFERRED_CELLS,
    source.guessedEncoding &&
      !shippedAct &&
      `The file is not Unicode, and was read as ${source.encoding}. If accents look wrong, give --encoding.`,
  ].flatMap((caution) => caution || []);

  job.onProgress(
    `Extracting ${act.name} in ${languageName(lang)} from ${blocks.length.toLocaleString('en')} paragraphs and rows`,
  );
  const headings = headingsFor(job.template, blocks);
  const own = readCorrections(job.labels, act.id, lang);
  const ofShipped = shippedAct && shippedLang ? readCorrections(SHIPPED, shippedAct.id, shippedLang) : [];
  const corrections = [...ofShipped, ...own];
  const annexScopes = { ...act.annexScopes, ...(job.scope && { '': job.scope as Scope }) };
  const spelling = readSpelling(job.labels, lang) ?? readSpelling(SHIPPED, lang);
  const formsOf: FormFinder = (template) => shippedCatalogue().forms.formsOf(template);
  const form = formOfAct(act, known.shipped);
  // The faults of a shipped source are mended by its corrections.
  const forms = { formsOf, form: shippedAct ? undefined : form };
  const edition = build(
    { act: { ...act, annexScopes }, language, blocks: [...headings, ...blocks], corrections, spelling, ...forms },
    shippedEvidence(known.shipped, sha256),
    job,
  );
  if (!holdsTemplates(edition.entries, job))
    throw noTemplates(blocks, job, act.type === 'amending' && !languages.has(lang));
  const comparison = form && compareWithForm(edition.entries, form);
  const annexes = missingAnnexes(act, edition.entries);
  return {
    format,
    act,
    sha256,
    corrections: own,
    edition: withReading(edition, source, headings.length),
    form: comparison,
    missingAnnexes: act.annexes && annexes,
    warnings: [...settled.warnings, ...warnings, ...cautions, ...incompleteWarnings(annexes, comparison)],
  };
}

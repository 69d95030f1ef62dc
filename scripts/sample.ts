// Prints a uniform random sample of the entries beside their source lines: npm run sample -- SEED SIZE DIR...
import { stringify } from 'yaml';
import { readSources } from '../src/import/rebuild.js';
import { type Block, textsOf } from '../src/model/block.js';
import type { Entry } from '../src/model/entry.js';
import { QrtError } from '../src/model/error.js';
import { hashOf } from '../src/platform/hash.js';
import { packagePath } from '../src/platform/package-root.js';
import { readEditions } from '../src/store/index.js';
import { keepParsedYamlIn } from '../src/store/parsed-yaml.js';
import { PARSED_YAML } from './build-cache.js';

const HEADINGS_SHOWN = 4;
const CONTEXT_WIDTH = 200;

/** Ranks by hash, so that a seed gives the same entries in whatever order they are stored. */
function draw(entries: readonly Entry[], seed: string, size: number): Entry[] {
  const ranked = entries.map((entry) => ({ entry, rank: hashOf(`${seed} ${entry.id}`) }));
  ranked.sort((a, b) => (a.rank < b.rank ? -1 : 1));
  const drawn = new Set(ranked.slice(0, size).map(({ entry }) => entry));
  return entries.filter((entry) => drawn.has(entry));
}

const textOf = (block: Block): string => textsOf(block).join('|');

/** Judged by its look alone, since the extractors' own judgement is what the sample tests. */
function mayBeHeading(block: Block): boolean {
  if (block.type !== 'row') return block.type === 'heading' || /^.{1,400}[^.;]$/.test(textOf(block));
  const isAlone = block.cells.filter(Boolean).length === 1;
  return (isAlone || Boolean(block.cells[0])) && !/[CRZ]\d{4}/.test(textOf(block));
}

/** The entry's own lines, marked with >, after the headings above and between its neighbours. */
function sourceOf(entry: Entry, blocks: readonly Block[]): string[] {
  const [first, last] = entry.source.lines;
  const above = blocks.filter(({ lines }) => lines[1] < first);
  const own = blocks.filter(({ lines }) => lines[1] >= first && lines[0] <= last);
  const next = blocks.find(({ lines }) => lines[0] > last);
  const isColumn = entry.kind === 'axis' && entry.axis === 'column';
  const before = new Set([...above.filter(mayBeHeading).slice(-HEADINGS_SHOWN), ...above.slice(isColumn ? -4 : -1)]);
  const context = (block: Block): string =>
    `  ${block.lines[0]} ${isColumn ? textOf(block) : textOf(block).slice(0, CONTEXT_WIDTH)}`;
  return [
    ...above.filter((block) => before.has(block)).map(context),
    ...own.map((block) => `> ${block.lines[0]} ${textOf(block)}`),
    ...(next ? [context(next)] : []),
  ];
}

keepParsedYamlIn(PARSED_YAML);
try {
  const [seed, size = '', ...folders] = process.argv.slice(2);
  if (!seed || !/^[1-9]\d*$/.test(size) || folders.length === 0) {
    throw new QrtError(
      'usage',
      'Give a seed, a size and the folders of the sources: npm run sample -- SEED SIZE DIR...',
    );
  }
  const labels = packagePath('labels');
  const sources = readSources(labels, folders);
  const entries = readEditions(labels).flatMap((edition) => edition.entries);
  const sample = draw(entries, seed, Number(size));
  console.log(`Seed ${seed}: ${sample.length} of ${entries.length} entries`);
  for (const [index, entry] of sample.entries()) {
    const { id, act, lang, scope, template, source, printed, ...fields } = entry;
    const blocks = sources.find((text) => text.act.id === act && text.language.code === lang)?.blocks ?? [];
    const printable = blocks.filter(({ type }) => type !== 'rule');
    console.log(`\n#${index + 1} ${id}\n${stringify(fields, { collectionStyle: 'flow', lineWidth: 0 })}`.trimEnd());
    console.log(sourceOf(entry, printable).join('\n'));
  }
} catch (error) {
  if (!(error instanceof QrtError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}

// Which separator a file has: the one that splits its header and its rows alike.
import { CsvError, type Options, parse } from '#csv-parse';
import { QrtError } from '../../model/error.js';
import { groupsOf } from '../../util/group-by.js';
import { preferring } from '../../util/runs.js';

/** Of equally good trials, the earlier is the likelier. `space` is for text in aligned columns. */
export const SEPARATORS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' } as const;
export type Separator = keyof typeof SEPARATORS;

export const CSV_SHAPE = { record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true } satisfies Options;
export const COLUMN_GAP = / {2,}/;

const NAMES = Object.keys(SEPARATORS) as Separator[];
const SAMPLE = { rows: 200, characters: 500_000 };
/** With a decimal comma or thousands commas, and set off by something else than commas. */
const NUMBER_WITH_COMMA = /(?<=^|[\s;|])[-+−(€]?\d[\d.']*(?:,\d+)+(?:\.\d+)?(?=$|[\s;|%)€])/g;

type Trial = ReturnType<typeof trialOf>;

/** A separator by its name or its character. */
export function separatorNamed(typed: string): Separator {
  const found = NAMES.find((name) => name === typed.toLowerCase() || SEPARATORS[name] === typed.replace('\\t', '\t'));
  if (found) return found;
  throw new QrtError('bad-option', `${JSON.stringify(typed)} is not a separator. Choose from ${NAMES.join(', ')}.`);
}

/** Undefined where the quotation marks do not fit the separator. */
function firstRows(sample: string, separator: Separator, strict: boolean): string[][] | undefined {
  const rows: string[][] = [];
  const options = { ...CSV_SHAPE, to: SAMPLE.rows, skip_empty_lines: true, relax_quotes: !strict };
  const keep = (row: string[]): string[] => {
    rows.push(row);
    return row;
  };
  try {
    parse(sample, { ...options, delimiter: SEPARATORS[separator], on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The sample may end inside quotes.
    if (error.code !== 'CSV_QUOTE_NOT_CLOSED') return undefined;
  }
  return rows;
}

function hasCommasOnlyInNumbers(cells: readonly string[]): boolean {
  const rest = cells.join(',').replace(NUMBER_WITH_COMMA, '');
  return cells.length > 1 && rest.trim() !== '' && !rest.includes(',');
}

function trialOf(sample: string, separator: Separator) {
  const rows = (sample.includes(SEPARATORS[separator]) && firstRows(sample, separator, false)) || [];
  const numeric = new Set(separator === 'comma' ? rows.filter(hasCommasOnlyInNumbers) : []);
  const split = rows.filter((cells) => cells.length > 1 && !numeric.has(cells));
  return {
    separator,
    /** How many rows it splits, and how many of those into the same number of fields. */
    split: split.length,
    consistent: Math.max(0, ...groupsOf(split, ({ length }) => length).map(({ length }) => length)),
    splitsFirstRow: split[0] === rows[0],
    /** A space follows it everywhere, as in a sentence. */
    spaced: split.every((cells) => cells.slice(1).every((cell) => cell.startsWith(' '))),
    /** The rows whose commas were all taken to be in numbers. */
    numeric: numeric.size,
  };
}

const beats = (a: Trial, b: Trial): boolean =>
  a.split >= b.split && a.consistent >= b.consistent && a.split + a.consistent > b.split + b.consistent;

/** The separators that fit a text: one, unless it can be read in several ways. */
export function detectSeparators(text: string): Separator[] {
  const sample = text.slice(0, SAMPLE.characters);
  const trials = NAMES.filter((name) => name !== 'space').map((name) => trialOf(sample, name));
  const most = Math.max(...trials.map(({ split }) => split));
  const aligned = sample.split(/[\r\n]+/, SAMPLE.rows).filter((line) => COLUMN_GAP.test(line.trim())).length;
  // A quoted field can span lines, and hold aligned text of its own.
  if (aligned > most && !/(?:^|[,;\t|])"/m.test(sample)) return ['space'];
  if (most === 0) return [trials.some(({ numeric }) => numeric > 0) ? 'space' : 'comma'];
  const rivals = preferring(
    trials.filter(({ split }) => split > most / 2),
    ({ separator }) => firstRows(sample, separator, true) !== undefined,
  );
  const unbeaten = rivals.filter((trial) => !rivals.some((other) => beats(other, trial)));
  // A tab is never punctuation.
  if (unbeaten.some(({ separator }) => separator === 'tab')) return ['tab'];
  const best = preferring(unbeaten, ({ splitsFirstRow }) => splitsFirstRow);
  // A title with a comma can pass for a header, so what looks like punctuation does not win against what does not.
  const inDoubt = best.every(({ spaced }) => spaced) ? rivals.filter(({ spaced }) => !spaced) : [];
  return [...inDoubt, ...best].map(({ separator }) => separator);
}

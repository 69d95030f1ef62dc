import { type AlignedPoint, alignPoints } from '../../catalogue/amendments/align.js';
import { describePoint, pointNumberOf } from '../../catalogue/amendments/describe.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { ActInfo, RecordOf } from '../../catalogue/types.js';
import { QrtError } from '../../model/error.js';
import { languageName, listed } from '../../util/english.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { blocks, bold, dim, wrap, yellow } from '../output.js';

type Options = Given<{ from?: string; to?: string; all?: boolean }>;

function chooseAct(catalogue: Catalogue, id: string): ActInfo {
  const amending = catalogue.acts().filter(({ type }) => type === 'amending');
  const act = amending.find((other) => other.id === id.replace('/', '-'));
  if (act) return act;
  const known = amending.map((other) => other.id).join(', ');
  throw new QrtError('unknown-act', `"${id}" is not an amending act of this catalogue, which has ${known}.`);
}

function chooseLanguages({ id, languages }: ActInfo, options: Options): [string, string] {
  const from = options.from ?? languages.find((lang) => lang !== options.to);
  const to = options.to ?? languages.find((lang) => lang !== from);
  if (from && to && from !== to && languages.includes(from) && languages.includes(to)) return [from, to];
  const remedy = languages.length > 1 ? 'Name two of them with --from and --to.' : 'Add another with qrt import.';
  const atHand = listed(languages.map((lang) => `${languageName(lang)} (${lang})`));
  throw new QrtError('bad-language', `Aligning takes two languages, and ${id} is at hand in ${atHand}. ${remedy}`);
}

function render({ left, right, disagreements }: AlignedPoint): string {
  const points = [left, right].filter((point) => point !== undefined);
  const places = points.map(
    (point) => `${languageName(point.lang)}: ${pointNumberOf(point)} ${dim(`(line ${point.source.lines[0]})`)}`,
  );
  const details = disagreements.map(({ detail }) => yellow(wrap(detail)));
  return [bold(points.slice(0, 1).map(describePoint).join()), wrap(places.join('; ')), ...details].join('\n');
}

function align(catalogue: Catalogue, options: Options, id: string): Report {
  const act = chooseAct(catalogue, id);
  const [from, to] = chooseLanguages(act, options);
  const pointsIn = (lang: string): RecordOf<'amendment'>[] =>
    catalogue.records({ act: act.id, lang, kind: 'amendment' }).filter((record) => record.kind === 'amendment');
  const aligned = alignPoints(pointsIn(from), pointsIn(to));
  const differing = aligned.filter(({ disagreements }) => disagreements.length > 0);
  const points = options.all ? aligned : differing;
  const pairs = aligned.filter(({ left, right }) => left && right).length;
  const agreed = aligned.filter((pair) => pair.agreed).length;
  const counts = { pairs, agreed, unpaired: aligned.length - pairs, differing: differing.length };
  const summary =
    `${act.name} has ${pairs} points in both ${languageName(from)} and ${languageName(to)}, and ${counts.unpaired} in one language only. ` +
    `The action and targets are the same in ${agreed}. The texts disagree on ${counts.differing} in all.`;
  return { data: { act: act.id, from, to, counts, points }, text: () => blocks(points.map(render), wrap(summary, '')) };
}

export function define(command: QrtCommand): void {
  command
    .summary('compare two languages of an amending act')
    .description(
      'Align the points of an amending act in two languages, and show where their codes or options disagree.',
    )
    .argument('<act>', 'an amending act, such as branch-errata')
    .option('--from <code>', "the first language; by default it is the act's first")
    .option('--to <code>', "the second language; by default it is the act's next")
    .option('--all', 'also show the points that agree')
    .answers(align)
    .examples(['qrt align branch-errata', 'qrt align 2016-1868 --from en --to de --labels my-labels']);
}

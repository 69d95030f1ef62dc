import { type AlignedPoint, alignPoints } from '../../src/catalogue/amendments/align.js';
import type { RecordOf } from '../../src/catalogue/types.js';
import { familyOf } from '../../src/model/template.js';
import { groupBy } from '../../src/util/group-by.js';
import { amendmentEntry } from '../html/amendment.js';
import { editionFrame } from '../html/edition-frame.js';
import { type Child, h, say, t } from '../html/h.js';
import { englishNote } from '../html/languages.js';
import type { Page } from '../html/layout.js';
import { joinParts, type Part, section, unlisted } from '../html/outline.js';
import { joined, language, list, withContents } from '../html/parts.js';
import { annexName } from '../html/source-line.js';
import type { Atlas } from '../model/atlas.js';
import type { EditionKey } from '../paths.js';

type Point = RecordOf<'amendment'>;

const templateOf = (point?: Point): string => familyOf(point?.targets[0]?.template ?? '');

function pointLink(atlas: Atlas, point?: Point): Child {
  if (!point) return undefined;
  const name = joined([language(point.lang), annexName(point.source.annex), point.source.point], ', ');
  return h('a', { href: atlas.href(point) }, name);
}

const details = ({ disagreements }: AlignedPoint): Child =>
  englishNote(disagreements.map(({ detail }) => detail).join(' '));

/** The same point in the other language, and what the two disagree on. */
function counterpart(atlas: Atlas, pair?: AlignedPoint): Child {
  if (!pair) return undefined;
  return [
    pair.disagreements.length > 0 ? h('.flag', say('strong', 'points.disagree'), ' ', details(pair)) : undefined,
    pair.right && h('p.referrers', t('points.counterpart'), ' ', pointLink(atlas, pair.right)),
  ];
}

function disagreements(atlas: Atlas, pairs: AlignedPoint[]): Part {
  const items = pairs
    .filter((pair) => pair.disagreements.length > 0)
    .map((pair) => [
      h('code', templateOf(pair.left ?? pair.right)),
      ' ',
      joined([pointLink(atlas, pair.left), pointLink(atlas, pair.right)], ' · '),
      h('br'),
      details(pair),
    ]);
  return section(
    'disagreements',
    t('points.disagreements'),
    unlisted(items.length > 0 ? list('ul.listing', items) : undefined),
  );
}

/** Every point of an amending act, held against another of its languages where there is one. */
export function amendmentsPage(atlas: Atlas, edition: EditionKey): Page {
  const pointsIn = (lang: string): Point[] =>
    [...atlas.points({ act: edition.act, lang }).values()].sort((a, b) => a.source.lines[0] - b.source.lines[0]);
  const points = pointsIn(edition.lang);
  const other = atlas.act(edition.act).languages.find((lang) => lang !== edition.lang && pointsIn(lang).length > 0);
  const pairs = other ? alignPoints(points, pointsIn(other)) : [];
  const pairOf = new Map(pairs.map((pair) => [pair.left, pair]));
  const annexes = [...groupBy(points, ({ source }) => source.annex)].map(([annex, own], index) => {
    const starts = own.filter((point, at) => templateOf(point) !== templateOf(own[at - 1]) && templateOf(point));
    return section(`annex-${index + 1}`, annexName(annex) || t('edition.amendments'), {
      contents: starts.map((point) =>
        h('a.row', { href: `#${point.id}` }, h('code', templateOf(point)), ' ', point.source.point),
      ),
      content: own.map((point) => amendmentEntry(atlas, point, { notes: counterpart(atlas, pairOf.get(point)) })),
    });
  });
  return editionFrame(atlas, edition, 'amendments', withContents(joinParts(...annexes, disagreements(atlas, pairs))));
}

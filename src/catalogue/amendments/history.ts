import type { Change } from '../../model/change.js';
import type { CatalogueRecord } from '../../model/record.js';
import { languageName, listed } from '../../util/english.js';
import { groupsOf } from '../../util/group-by.js';
import { weakMemo } from '../../util/memo.js';
import { citeEffect } from './describe.js';
import { pairPoints } from './pairing.js';
import { inPrintedOrder, liesIn, type Point, touches } from './reach.js';

/** The points of one act, each with its translations. */
function mergeLanguages(points: readonly Point[]): Point[][] {
  const versions = new Map<Point, Point[]>();
  for (const lang of [...new Set(points.map((point) => point.lang))].sort()) {
    const own = inPrintedOrder(points.filter((point) => point.lang === lang));
    const known = new Map<Point, Point>();
    for (const other of new Set([...versions.keys()].map((point) => point.lang))) {
      const firsts = [...versions.keys()].filter((point) => point.lang === other);
      for (const [first, point] of pairPoints(firsts, own)) {
        if (first && point && !known.has(point)) known.set(point, first);
      }
    }
    for (const point of own) {
      if (!versions.get(known.get(point) ?? point)?.push(point)) versions.set(point, [point]);
    }
  }
  return [...versions.values()];
}

const versionsOf = weakMemo((points: readonly Point[]) => groupsOf(points, ({ act }) => act).flatMap(mergeLanguages));

function changeOf(point: Point, versions: readonly Point[], record: CatalogueRecord): Change {
  const { act, action, part, extent, source } = point;
  const languages = versions.map(({ lang }) => lang);
  const names = listed(languages.map(languageName));
  const atHand = ` The new wording is at hand in ${names}${languages.includes(record.lang) ? '' : ' only'}.`;
  const renumberedTo = point.renumbered?.find(({ from }) => record.codes.some((cell) => liesIn(cell, from)))?.to;
  return {
    act,
    ...(source.annex && { annex: source.annex }),
    ...(source.point && { point: source.point }),
    action,
    part,
    extent,
    languages,
    ids: versions.map(({ id }) => id),
    ...(renumberedTo && { renumberedTo }),
    detail: `${citeEffect(point)}.${point.markdown ? atHand : ''}`,
  };
}

/** The changes to a record, given the points, in any languages, of the acts that amend the record's act. */
export function historyOf(record: CatalogueRecord, points: readonly Point[]): Change[] {
  return versionsOf(points).flatMap((versions) => {
    const touching = versions.filter((point) => touches(point, record));
    const point = touching.find(({ lang }) => lang === record.lang) ?? touching[0];
    return point ? [changeOf(point, touching, record)] : [];
  });
}

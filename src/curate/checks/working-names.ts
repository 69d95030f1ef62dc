import { axisOf } from '../../model/codes.js';
import { isHeading, linesOf, type Release, stepKey, tablesOf } from '../../model/form.js';
import { variantOf } from '../../model/template.js';
import { wordingId } from '../../model/wording-id.js';
import { loadLanguage } from '../../platform/languages.js';
import { distinct } from '../../util/distinct.js';
import { languageName } from '../../util/english.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import type { Rule, Subject } from './rule.js';

/** A place that needs a name. Those with the same `family` stand side by side. */
interface Worded {
  at: string;
  wording: string;
  family: string;
}

function wordedIn({ version, forms, lists = {} }: Release): Worded[] {
  const values = Object.entries(lists).flatMap(([family, list]) =>
    list.flatMap(({ code, wording }) => (wording ? { at: code, wording, family: `${version} ${family}` } : [])),
  );
  const inTables = forms.flatMap(tablesOf).flatMap((table) => {
    const { code, wordings = {} } = table;
    const variant = variantOf(code) ?? code;
    const lines = linesOf(table).flatMap((line) => {
      const under = (depth: number): string => `${version} ${code} ${axisOf(line.code)} ${line.path.slice(0, depth)}`;
      const headings = line.path.flatMap((step, depth) =>
        isHeading(step)
          ? { at: `${code} above ${line.code}`, wording: wordings[stepKey(line.code, step)], family: under(depth) }
          : [],
      );
      const wording = line.refersTo ? undefined : line.wording;
      return [...headings, { at: `${code} ${line.code}`, wording, family: under(line.path.length) }];
    });
    return [
      { at: variant, wording: wordings.variant, family: `${version} ${variant} title` },
      { at: code, wording: wordings.table, family: `${version} ${variant}` },
      ...lines,
    ].filter((each): each is Worded => each.wording !== undefined);
  });
  return [...inTables, ...values];
}

const placesOf = ({ releases = [], names = [] }: Subject): Worded[] =>
  names.length > 0 ? releases.flatMap(wordedIn) : [];

const languagesOf = ({ names = [] }: Subject): string[] => distinct(names.flatMap((name) => Object.keys(name.names)));

const namesByWording = ({ names }: Subject) => new Map(names?.map((name) => [name.wording, name.names]));

/** The shipped catalogue names every wording in every language. A user's folder need only add to that. */
export const nameMissing: Rule = (subject) => {
  if (subject.under.length > 0) return [];
  const [byWording, languages] = [namesByWording(subject), languagesOf(subject)];
  return [...groupBy(placesOf(subject), ({ wording }) => wording)].flatMap(([wording, [place]]) => {
    const lacking = languages.filter((lang) => !byWording.get(wording)?.[lang]);
    const message = `names: ${place?.at} (${wording}) has no name in ${lacking.map(languageName).join(', ')}.`;
    return lacking.length > 0 ? { message } : [];
  });
};

/** A name still has the wording that it was written for, and a wording has one name. */
export const nameStale: Rule = (subject) => {
  const known = new Set(placesOf(subject).map(({ at, wording }) => `${at} ${wording}`));
  return groupsOf(subject.names ?? [], ({ wording }) => wording).flatMap((same) =>
    same.flatMap(({ at, wording }, index) => {
      if (index > 0) return { message: `names: ${at}: ${wording} is named twice.` };
      const cause = 'no longer has this wording. Read the name against the new one';
      return known.has(`${at} ${wording}`) ? [] : { message: `names: ${at} (${wording}) ${cause}.` };
    }),
  );
};

/** Siblings that EIOPA words differently have different names. */
export const nameShared: Rule = (subject) => {
  const [byWording, languages] = [namesByWording(subject), languagesOf(subject)];
  const messages = groupsOf(placesOf(subject), ({ family }) => family).flatMap((family) => {
    const siblings = [...new Map(family.map((place) => [place.wording, place])).values()];
    return languages.flatMap((lang) =>
      groupsOf(siblings, ({ wording }) => wordingId(byWording.get(wording)?.[lang] ?? wording))
        .filter((same) => same.length > 1)
        .map((same) => `names: ${same.map(({ at }) => at).join(' and ')} have one name in ${languageName(lang)}.`),
    );
  });
  return distinct(messages).map((message) => ({ message }));
};

const numbersIn = (name: string): string =>
  distinct(name.match(/\d+/g) ?? [])
    .sort()
    .join();

/** Each language keeps the numbers of the English name, and its opposites: gross or net, before or after. */
export const nameIncomplete: Rule = (subject) =>
  languagesOf(subject).flatMap((lang) => {
    const [english, own] = ['en', lang].map((each) => loadLanguage(each).polarity);
    const opposites = Object.entries(own ?? {}).map(([pole, words]) => ({
      pole,
      inEnglish: new RegExp(english?.[pole] ?? '$^', 'iu'),
      inOwn: new RegExp(words, 'iu'),
    }));
    return (subject.names ?? []).flatMap(({ at, names: { en, [lang]: name } }) => {
      if (!en || !name) return [];
      const lost = opposites.filter(({ inEnglish, inOwn }) => inEnglish.test(en) && !inOwn.test(name));
      const faults = [
        ...lost.map(({ pole }) => `"${pole}"`),
        ...(numbersIn(en) === numbersIn(name) ? [] : ['a number']),
      ];
      return faults.map((what) => ({
        message: `names: ${at}: "${name}" (${languageName(lang)}) differs from "${en}" in ${what}.`,
      }));
    });
  });

import type { ResourceLanguage } from 'i18next';
// The topic names are the site's own. They never enter the catalogue, so that no export can take one for a label.
import { type TopicGroup, topicsFileSchema } from '../src/model/topics.js';
import { loadLocale } from '../src/platform/locales.js';
import { packagePath } from '../src/platform/package-root.js';
import { readYamlFile } from '../src/store/yaml-reader.js';
import { lazy } from '../src/util/memo.js';

export const topicGroups = lazy(
  (): TopicGroup[] => readYamlFile(packagePath('labels', 'topics.yaml'), topicsFileSchema).groups,
);

export const hasTopic = (template: string): boolean => topicGroups().some(({ templates }) => template in templates);

/** The names of groups and templates in one language, by id and code. */
export const topicNames = (lang: string): Record<string, string> =>
  Object.fromEntries(
    topicGroups()
      .flatMap(({ id, name, templates }) => [[id, name] as const, ...Object.entries(templates)])
      .map(([key, names]) => [key, names[lang] ?? names.en ?? key]),
  );

/** All that a page can say in an interface language, or some groups of it. */
export function loadStrings(lang: string, groups?: readonly string[]): ResourceLanguage {
  const all = Object.entries({ ...loadLocale(lang), topic: topicNames(lang) });
  return Object.fromEntries(all.filter(([group]) => !groups || groups.includes(group)));
}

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

/** All that a page can say in an interface language, or only the groups and keys that are named. */
export function loadStrings(lang: string, names?: readonly string[]): ResourceLanguage {
  const all: ResourceLanguage = { ...loadLocale(lang), topic: topicNames(lang) };
  // i18next also finds a key such as `form.link` where it stands whole, outside its group.
  const entryOf = (name: string) => {
    const [group = '', key] = name.split('.');
    return [name, key ? (all[group] as ResourceLanguage)[key] : all[group]];
  };
  return names ? Object.fromEntries(names.map(entryOf)) : all;
}

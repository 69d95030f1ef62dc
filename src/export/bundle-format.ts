export const BUNDLE_FORMAT = 1;

/** Labels by key, such as `2023-895.solo.C0010/R0030`. */
export type Labels = Record<string, string>;

/** One language's labels by template, which is also the shape of its i18next resources. */
export type Resources = Record<string, Labels>;

export interface LabelBundle {
  format: number;
  lang: string;
  /** The acts that the keys name, the one in force first. */
  acts: { id: string; name: string; standing: string; credit?: string | undefined }[];
  labels: Resources;
  /** Keys that are left out because the text gives them different labels, by template. */
  ambiguous: Record<string, string[]>;
}

/** What the i18next backend may ask for: the templates of each language. */
export interface BundleIndex {
  format: number;
  languages: Record<string, string[]>;
  /** By taxonomy, the languages that have a bundle of names. */
  names?: Record<string, string[]>;
}

export const BUNDLE_INDEX_PATH = 'i18next/index.json';
export const bundlePath = (lang: string): string => `labels/${lang}.json`;
export const namesPath = (taxonomy: string, lang: string): string => `names/${taxonomy}/${lang}.json`;
export const resourcesPath = (lang: string): string => `i18next/${lang}.json`;
export const templateResourcesPath = (lang: string, template: string): string => `i18next/${lang}/${template}.json`;

import type { Resources } from './bundle-format.js';

const quoted = (text: string): string => JSON.stringify(text);

/** TypeScript declarations of every template and key, from the resources of each language. */
export function keyTypes(languages: ReadonlyMap<string, Resources>): string {
  const all = [...languages.values()];
  const templates = [...new Set(all.flatMap(Object.keys))].sort().map((template) => {
    const keys = [...new Set(all.flatMap((resources) => Object.keys(resources[template] ?? {})))].sort();
    return `  ${quoted(template)}: Record<${keys.map(quoted).join(' | ') || 'never'}, string>;`;
  });
  return `// Generated from the catalogue.

/** The languages that have a label bundle. */
export type LabelLanguage = ${[...languages.keys()].map(quoted).join(' | ')};

/** The keys of each template, in any language. Give it to i18next as \`CustomTypeOptions['resources']\`. */
export interface LabelResources {
${templates.join('\n')}
}

/** A template code, or \`CIC\`: the namespaces in i18next. */
export type Template = keyof LabelResources;

export type LabelKey<T extends Template> = keyof LabelResources[T];
`;
}

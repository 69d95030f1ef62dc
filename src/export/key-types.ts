import type { NameBundle } from '../catalogue/name-bundle.js';
import type { Resources } from './bundle-format.js';

const quoted = (text: string): string => JSON.stringify(text);
const union = (keys: readonly string[]): string => keys.map(quoted).join(' | ') || 'never';

/** TypeScript declarations of every template and key, from the resources of each language. */
export function keyTypes(languages: ReadonlyMap<string, Resources>): string {
  const all = [...languages.values()];
  const templates = [...new Set(all.flatMap(Object.keys))].sort().map((template) => {
    const keys = [...new Set(all.flatMap((resources) => Object.keys(resources[template] ?? {})))].sort();
    return `  ${quoted(template)}: Record<${union(keys)}, string>;`;
  });
  return `// Generated from the catalogue.

/** The languages that have a label bundle. */
export type LabelLanguage = ${union([...languages.keys()])};

/** The keys of each template, in any language. Give it to i18next as \`CustomTypeOptions['resources']\`. */
export interface LabelResources {
${templates.join('\n')}
}

/** A template code, or \`CIC\`: the namespaces in i18next. */
export type Template = keyof LabelResources;

export type LabelKey<T extends Template> = keyof LabelResources[T];
`;
}

/** The same for the names, from one bundle of each taxonomy. */
export function nameTypes(bundles: readonly NameBundle[]): string {
  const taxonomies = bundles.map(({ taxonomy, names, titles }) => {
    const tables = Object.entries(names).map(
      ([code, own]) => `    ${quoted(code)}: Names<${union(Object.keys(own))}>;\n`,
    );
    return `  ${quoted(taxonomy)}: {\n    titles: Record<${union(Object.keys(titles))}, string>;\n${tables.join('')}  };\n`;
  });
  return `
type Names<Code extends string> = Record<Code | \`\${Code}_full\` | 'title', string> &
  Record<\`\${Code}_values\`, { code: string; name: string }[]> & { codes: Code[] };

interface NamesByTaxonomy {
${taxonomies.join('')}}

export type TaxonomyVersion = keyof NamesByTaxonomy;

/**
 * The keys of each table, alike in all languages. Give it to i18next as \`CustomTypeOptions['resources']\`.
 * \`Start\` keeps the tables whose codes start so, such as \`'S.02.01' | 'S.23'\`: with all of them, compiling is slow.
 */
export type NameResources<V extends TaxonomyVersion, Start extends string = ''> = Pick<
  NamesByTaxonomy[V],
  Extract<keyof NamesByTaxonomy[V], 'titles' | \`\${Start}\${string}\`>
>;
`;
}

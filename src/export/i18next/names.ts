import type { NameBundle } from '../../catalogue/name-bundle.js';
import { literal } from './resources.js';

/** The namespace that holds the titles of all templates, variants and tables. */
const TITLES = 'titles';

export const isNamesNamespace = (namespace: string): boolean =>
  namespace === TITLES || /^[A-Z]+(?:\.\d\d){4}$/.test(namespace);

/** One namespace of names, as docs/reference/bundles.md lists its keys. `mark` follows each working name. */
export function namesResources(bundle: NameBundle, namespace: string, mark: string): Record<string, unknown> {
  const shown = (name: string, isWorking = false): string => literal(name) + (isWorking ? mark : '');
  const title = (code: string): string => shown(bundle.titles[code] ?? code, bundle.unofficialTitles.includes(code));
  if (namespace === TITLES) return Object.fromEntries(Object.keys(bundle.titles).map((code) => [code, title(code)]));
  const names = bundle.names[namespace];
  if (!names) return {};
  const resources: Record<string, unknown> = { title: title(namespace), codes: Object.keys(names) };
  for (const [code, name] of Object.entries(names)) {
    const working = bundle.unofficialHeadings[namespace]?.[code];
    const above = (bundle.headings[namespace]?.[code] ?? []).map((each, at) => shown(each, working?.includes(at)));
    resources[code] = shown(name, bundle.unofficial[namespace]?.includes(code));
    resources[`${code}_full`] = [...above, resources[code]].join(' › ');
    resources[`${code}_values`] = (bundle.lists[bundle.listOf[namespace]?.[code] ?? ''] ?? []).map((value) => ({
      code: value,
      name: shown(bundle.values[value] ?? value, bundle.unofficialValues.includes(value)),
    }));
  }
  return resources;
}

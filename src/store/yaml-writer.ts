import { Document, isScalar, visit } from 'yaml';

/** Quotes what YAML 1.1 readers would take for another type, such as `0010` and `NO`. */
export const YAML_OPTIONS = { compat: 'yaml-1.1', aliasDuplicateObjects: false } as const;

const isShort = (item: unknown): boolean => isScalar(item) && /^[\w./-]+$/.test(String(item.value));

/** Data as a YAML document under a one-line comment: codes and numbers in brackets, a blank line between entries. */
export function toYaml(comment: string, data: object): string {
  const document = new Document(data, YAML_OPTIONS);
  visit(document, {
    Seq(_key, list) {
      list.flow = list.items.every(isShort);
    },
    Map(key, map, path) {
      map.spaceBefore = path.length === 4 && typeof key === 'number' && key > 0;
    },
  });
  return `# ${comment}\n${document.toString({ lineWidth: 0, flowCollectionPadding: false })}`;
}

import { existsSync, readFileSync } from 'node:fs';
import { isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { QrtError } from '../model/error.js';
import { lazy } from '../util/memo.js';
import { reading } from './folders.js';
import { FORMAT } from './format.js';
import { recallYaml, rememberYaml } from './parsed-yaml.js';

function readText(file: string): string {
  const bytes = reading(file, () => readFileSync(file));
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).normalize('NFC');
  } catch (cause) {
    const lines = bytes.toString().split('\n');
    const line = lines.findIndex((text) => text.includes('\ufffd')) + 1;
    throw new QrtError('bad-catalogue', `${file}:${line}: The text is not UTF-8. Save the file as UTF-8.`, { cause });
  }
}

const formatPath = (path: readonly PropertyKey[]): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index ? '.' : ''}${String(step)}`)).join('');

/** Reads a YAML file that has a `format` version. Every fault is a `QrtError` with file, line, column and cause. */
export function readYamlFile<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
  newest: number = FORMAT,
): z.output<Schema> {
  const lineCounter = new LineCounter();
  const text = readText(file);
  const document = lazy(() => parseDocument(text, { lineCounter, prettyErrors: false }));

  function fault(offset: number, cause: string, code = 'bad-catalogue'): QrtError {
    const { line, col } = lineCounter.linePos(offset);
    return new QrtError(code, `${file}:${line}:${col}: ${cause}`);
  }
  function offsetOf(path: readonly PropertyKey[]): number {
    const node = document().getIn(path, true);
    if (isNode(node) && node.range) return node.range[0];
    return path.length > 0 ? offsetOf(path.slice(0, -1)) : 0;
  }

  function parse(): unknown {
    const [broken] = document().errors;
    if (broken) throw fault(broken.pos[0], `Broken YAML: ${broken.message}`);
    try {
      return document().toJS();
    } catch (error) {
      throw fault(0, `Broken YAML: ${(error as Error).message}`);
    }
  }

  const kept = recallYaml(file, text);
  const data = (kept ?? parse()) as { format?: unknown } | null;
  if (data === null) throw fault(0, 'The file is empty.');
  if (typeof data.format === 'number' && data.format > newest) {
    const cause = `The file has format ${data.format}, but this version of qrt-atlas reads format ${newest}. Update qrt-atlas.`;
    throw fault(offsetOf(['format']), cause, 'newer-format');
  }
  const result = schema.safeParse(data);
  if (result.success && !kept) rememberYaml(file, text, data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = [...(issue?.path ?? []), ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  throw fault(offsetOf(path), `${formatPath(path) || 'The file'}: ${issue?.message}`);
}

/** The same for a file that need not exist. */
export const readYamlIfThere = <Schema extends z.ZodType>(
  file: string,
  schema: Schema,
  newest?: number,
): z.output<Schema> | undefined => (existsSync(file) ? readYamlFile(file, schema, newest) : undefined);

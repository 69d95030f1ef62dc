// The yaml package reads these files, but its writer is too slow for a whole catalogue. This one writes a small
// subset that means the same in YAML 1.1 and 1.2.

/** What YAML forbids, or what 1.1 takes for a line break. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;
const EVERY_UNPRINTABLE = new RegExp(UNPRINTABLE, 'gu');
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^(?:[\p{L}(„“«]|\d[\d.-]*\p{L}{2}[.-]\p{L})/u;
const NOT_PLAIN = /: | #|[:\s]$/;
const PLAIN_IN_FLOW = /^[\w./-]+$/;
const FLOW_WIDTH = 100;

const isCollection = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isPlain = (text: string): boolean =>
  PLAIN_START.test(text) && !NOT_PLAIN.test(text) && !KEYWORD.test(text) && !UNPRINTABLE.test(text);

const quoted = (text: string): string =>
  JSON.stringify(text).replace(EVERY_UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

function flowScalar(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  return PLAIN_IN_FLOW.test(value) && isPlain(value) ? value : quoted(value);
}

function stringValue(text: string, indent: string): string {
  if (isPlain(text)) return text;
  const lines = text.split('\n');
  const literal =
    lines.length > 1 && !/^\s|\s$/.test(text) && !lines.some((line) => UNPRINTABLE.test(line) || /\s$/.test(line));
  return literal ? `|-\n${lines.map((line) => line && indent + line).join('\n')}` : quoted(text);
}

/** Codes and numbers stand in brackets, on as few lines as they need. */
function flowList(items: readonly unknown[], indent: string): string {
  let text = '';
  let lineStart = 0;
  for (const item of items) {
    if (text.length - lineStart > FLOW_WIDTH) {
      lineStart = text.length;
      text += `,\n${indent}`;
    } else if (text) text += ', ';
    text += flowScalar(item);
  }
  return `[${text}]`;
}

const fieldsOf = (value: object): [string, unknown][] => Object.entries(value).filter(([, item]) => item !== undefined);

function inline(value: unknown, indent: string): string | undefined {
  if (typeof value === 'string') return stringValue(value, indent);
  if (!isCollection(value)) return String(value);
  if (!Array.isArray(value)) return fieldsOf(value).length === 0 ? '{}' : undefined;
  const short = value.every((item) => (typeof item === 'string' ? PLAIN_IN_FLOW.test(item) : !isCollection(item)));
  return short ? flowList(value, indent) : undefined;
}

/** A collection whose first line is not indented, so that it can follow a dash. */
function block(value: object, indent: string): string {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => `- ${inline(item, inner) ?? block(item, inner)}`);
    const spaced = indent.length <= 2 && items.some((item) => item.includes('\n'));
    return items.join(spaced ? `\n\n${indent}` : `\n${indent}`);
  }
  return fieldsOf(value)
    .map(([key, item]) => {
      const text = inline(item, inner);
      return `${flowScalar(key)}:${text === undefined ? `\n${inner}${block(item as object, inner)}` : ` ${text}`}`;
    })
    .join(`\n${indent}`);
}

/** JSON data as a YAML document under a one-line comment. */
export const toYaml = (comment: string, data: object): string =>
  `# ${comment}\n${inline(data, '  ') ?? block(data, '')}\n`;

/** `&<>"` and the characters that XML 1.0 forbids. */
const NOT_PLAIN = /[^\t\n\r !#-%'-;=?-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for an XML element or a double-quoted attribute, without the characters that XML 1.0 forbids. */
export const escapeXml = (text: string): string => text.replace(NOT_PLAIN, (mark) => ESCAPES[mark] ?? '');

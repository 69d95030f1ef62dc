// The Official Journal's markup of today, indented as the Publications Office serves it.
const INDENT = ' '.repeat(18);

export const paragraph = (text: string, style = 'normal'): string => `${INDENT}<p class="oj-${style}">${text}</p>\n`;

export const bold = (text: string): string => `<span class="oj-bold">${text}</span>`;

/** `content` is words, or paragraphs that are marked up already. */
export function cell(content = '', columns = 1): string {
  const paragraphs = content.endsWith('\n') ? content : paragraph(content || '\u00a0', content ? 'tbl-txt' : 'normal');
  const span = columns > 1 ? ` colspan="${columns}"` : '';
  return `${INDENT}<td valign="top" class="oj-table"${span}>\n${paragraphs}${INDENT}</td>\n`;
}

const TABLE = '<table width="100%" border="0" cellspacing="0" cellpadding="0"';

export function table(rows: readonly (readonly string[])[]): string {
  const body = rows.map((cells) => `<tr class="oj-table">\n${cells.join('')}</tr>\n`).join('');
  return `${TABLE} class="oj-table">\n<tbody>\n${body}</tbody>\n</table>\n`;
}

/** A numbered or dashed point is a table of its own. */
export const point = (marker: string, text: string): string =>
  `${TABLE}>\n<col width="4%"/>\n<col width="96%"/>\n<tbody>\n<tr>\n<td valign="top">\n${paragraph(marker)}</td>\n` +
  `<td valign="top">\n${paragraph(text)}</td>\n</tr>\n</tbody>\n</table>\n`;

export const annex = (numeral: string, heading: string, content: string): string =>
  `<hr class="oj-doc-sep"/>\n<div class="eli-container" id="anx_${numeral}">\n${paragraph(heading, 'doc-ti')}${content}</div>\n`;

export function journal(lang: string, content: string): string {
  const masthead = [
    paragraph('5.5.2023', 'hd-date'),
    paragraph(lang.toUpperCase(), 'hd-lg'),
    paragraph('L 120/1', 'hd-oj'),
  ];
  return (
    '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML//EN" "xhtml-strict.dtd">\n' +
    '<html xmlns="http://www.w3.org/1999/xhtml">\n<head><title>made-up.xml</title></head>\n<body>\n' +
    `${TABLE}><tbody><tr>${masthead.map((part) => `<td>${part}</td>`).join('')}</tr></tbody></table>\n${content}</body>\n</html>\n`
  );
}

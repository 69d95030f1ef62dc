// Writes plain PDFs, for tests too. The type is Courier of 10 points, so a character is 6 points wide. Heights count from the top.
const HEIGHT = 800;
const LEADING = 12;
const WIN_ANSI: Record<string, number> = { '–': 0x96, '—': 0x97, '•': 0x95, '“': 0x93, '”': 0x94 };

type Lines = string | string[];
type Shape = (x1: number, y1: number, x2: number, y2: number) => string;

const literal = (words: string): string =>
  `(${words.replace(/[()\\]/g, '\\$&').replace(/[–—•“”]/g, (mark) => String.fromCharCode(WIN_ANSI[mark] ?? 0))})`;

/** Lines of text, one under the other. An empty one leaves a gap. */
export const text = (x: number, y: number, lines: Lines, { bold = false, size = 10 } = {}): string =>
  [lines]
    .flat()
    .map((line, index) => {
      const place = `1 0 0 1 ${x} ${HEIGHT - y - index * LEADING} Tm`;
      return `BT /${bold ? 'B' : 'R'} ${size} Tf ${place} ${literal(line)} Tj ET`;
    })
    .join('\n');

export const stroke: Shape = (x1, y1, x2, y2) => `${x1} ${HEIGHT - y1} m ${x2} ${HEIGHT - y2} l S`;

/** A line as Word draws it. */
export const bar: Shape = (x1, y1, x2, y2) => `${x1} ${HEIGHT - y2} ${x2 - x1 || 0.5} ${y2 - y1 || 0.5} re f`;

export const image: Shape = (x, y, width, height) =>
  `q ${width} 0 0 ${height} ${x} ${HEIGHT - y - height} cm BI /W 2 /H 2 /BPC 8 /CS /G ID abcd EI Q`;

/** A table. A cell is a line or a list of lines; a row of one cell spans the table. */
export function table(
  top: number,
  rows: Lines[][],
  { borders = [50, 140, 280, 550], rule = stroke, open = false, padding = 4 } = {},
): string {
  const [left = 0, right = 0] = [borders[0], borders.at(-1)];
  const parts = [rule(left, top, right, top)];
  let y = top;
  for (const row of rows) {
    const foot = y + 8 + LEADING * Math.max(...row.map((cell) => [cell].flat().length));
    const sides = row.length === 1 ? [left, right] : borders;
    parts.push(
      ...row.map((cell, index) => text(Number(borders[index]) + padding, y + 13, cell)),
      ...(open ? sides.slice(1, -1) : sides).map((x) => rule(x, y, x, foot)),
      rule(left, foot, right, foot),
    );
    y = foot;
  }
  return parts.join('\n');
}

/** A file of pages, each a list of the above. */
export function pdfOf(pages: string[][], { trailer = '', filter = '' } = {}): Buffer {
  const font = (name: string): string =>
    `<< /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`;
  const resources = `/Resources << /Font << /R ${font('Courier')} /B ${font('Courier-Bold')} >> >>`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => `${3 + 2 * index} 0 R`).join(' ')}] >>`,
    ...pages.flatMap((parts, index) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 ${HEIGHT}] ${resources} /Contents ${4 + 2 * index} 0 R >>`,
      `<< /Length ${parts.join('\n').length} ${filter} >>\nstream\n${parts.join('\n')}\nendstream`,
    ]),
  ];
  let body = '%PDF-1.4\n';
  const places = objects.map((object, index) => {
    const place = `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return place;
  });
  const size = objects.length + 1;
  const end = `trailer\n<< /Size ${size} /Root 1 0 R ${trailer} >>\nstartxref\n${body.length}\n%%EOF\n`;
  return Buffer.from(`${body}xref\n0 ${size}\n0000000000 65535 f \n${places.join('')}${end}`, 'latin1');
}

import { attributesOf, type Element, elements, firstElement } from './elements.js';

/** The styles of a workbook's cells, by their number. */
export function readStyles(xml: string) {
  const within = (list: string, item: string): Element[] => [...elements(firstElement(xml, list)?.content ?? '', item)];
  const [borders, formats] = [
    within('borders', 'border').map(attributesOf),
    within('numFmts', 'numFmt').map(attributesOf),
  ];
  const codes = new Map(formats.map(({ numFmtId, formatCode = '' }) => [numFmtId, formatCode]));
  return within('cellXfs', 'xf').map((style) => {
    const { fillId, borderId, numFmtId = '0' } = attributesOf(style);
    const { diagonalUp, diagonalDown } = borders[Number(borderId)] ?? {};
    return {
      indent: Number(attributesOf(firstElement(style.content, 'alignment')).indent) || 0,
      fill: Number(fillId) || 0,
      diagonal: [diagonalUp, diagonalDown].some((value) => value === '1' || value === 'true'),
      /** One of Excel's own has no code. */
      format: { id: numFmtId, code: codes.get(numFmtId) },
    };
  });
}

import { format, getFormatInfo } from 'numfmt';
import { lazy } from '../../util/memo.js';
import type { Workbook } from './workbook.js';

const DAYS_TO_1904 = 1462;

/** The formats that a workbook names by their number alone. The short date follows the reader's language. */
function builtInFormats(lang: string): Record<string, string> {
  const sample = new Date(Date.UTC(2033, 10, 22));
  const short = { day: '2-digit', month: '2-digit', year: 'numeric', timeZone: 'UTC' } as const;
  const shown = sample.toLocaleDateString(lang === 'en' ? 'en-GB' : lang, short);
  const date = shown.replace(/[^\d]/g, '\\$&').replace('2033', 'yyyy').replace('11', 'mm').replace('22', 'dd');
  const first = ['General', '0', '0.00', '#,##0', '#,##0.00'];
  const from9 = ['0%', '0.00%', '0.00E+00', '# ?/?', '# ??/??', date, 'd-mmm-yy', 'd-mmm', 'mmm-yy'];
  const from18 = ['h:mm AM/PM', 'h:mm:ss AM/PM', 'h:mm', 'h:mm:ss', `${date} h:mm`];
  const from37 = ['#,##0;-#,##0', '#,##0;-#,##0', '#,##0.00;-#,##0.00', '#,##0.00;-#,##0.00'];
  const runs = Object.entries({ 0: first, 9: from9, 18: from18, 37: from37, 45: ['mm:ss', '[h]:mm:ss'] });
  return Object.fromEntries(runs.flatMap(([id, codes]) => codes.map((code, at) => [Number(id) + at, code])));
}

/** Gives a function that shows a stored number as Excel does in a cell of some style. */
export function numberShower(
  { archive, path, styles }: Workbook,
  lang: string,
): (stored: string, style: number) => string {
  const is1904 = /\sdate1904=["'](?:1|true)/.test(archive.text(path));
  const builtIn = lazy(() => builtInFormats(lang));
  return (stored, style) => {
    const { id = '0', code } = styles()[style]?.format ?? {};
    const pattern = code ?? builtIn()[id] ?? 'General';
    try {
      const days = is1904 && getFormatInfo(pattern).isDate ? DAYS_TO_1904 : 0;
      return format(pattern, Number(stored) + days, { locale: lang }).trim();
    } catch {
      // A format that only its own program understands.
      return stored;
    }
  };
}

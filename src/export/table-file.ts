/** Rows as CSV, or as a workbook with one sheet. Only the writer that is needed is loaded. */
export async function tableFile(name: string, rows: string[][], type: 'csv' | 'xlsx'): Promise<string | Uint8Array> {
  if (type === 'csv') return (await import('../formats/csv/write.js')).toCsv(rows);
  return (await import('../formats/xlsx/write.js')).toXlsx([{ name, rows }]);
}

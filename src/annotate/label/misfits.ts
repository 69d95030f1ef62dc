import { formatAddress, type Position } from '../../formats/xlsx/address.js';
import type { FileRemark } from '../remarks.js';
import type { Misfit } from '../types.js';

/** The misfits of a sheet. Each remark is told once, at the first of its cells. */
export function misfitsOn(sheet: string) {
  const found = new Map<FileRemark, Misfit>();
  function add(at: Position, reference: string, remark: FileRemark): void {
    const misfit = found.get(remark) ?? { sheet, cell: formatAddress(at), count: 0, reference, remark };
    misfit.count++;
    found.set(remark, misfit);
  }
  return { add, all: (): Misfit[] => [...found.values()] };
}

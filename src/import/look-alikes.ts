// Files that people take for an act or a workbook, and that a reader could only call "no templates" or "damaged".
import { isZip } from '../formats/xlsx/archive.js';
import { QrtError } from '../model/error.js';

const GET_THE_ACT = 'Use "qrt fetch", or save the act from EUR-Lex in its HTML format.';
const FORMEX = `This is Formex, the Publications Office's XML, which is not read. ${GET_THE_ACT}`;
const XBRL =
  'This is XBRL, a report or a part of a taxonomy, which holds no labels. "qrt filing" opens a report as forms. For EIOPA\'s labels, fetch or import its annotated templates (xlsx).';
const ROBOT_CHECK =
  'This is a robot-check page, which the site sent in place of the act. Open the act in a browser, wait until its text shows, and save it again; or use "qrt fetch".';

const HEAD_BYTES = 8192;
const FORMEX_ROOT = /<(?:ACT|ANNEX|CONS\.ACT|DOC|GENERAL|PUBLICATION)[\s>][\s\S]*?(?:formex|<BIB\.|<INFO\.CONSLEG)/;
const XBRL_NAMESPACE = /(?:xmlns(?::[\w-]+)?\s*=|"documentType"\s*:)\s*["']https?:\/\/(?:www\.)?xbrl\.org\//;
const CHALLENGE =
  /awswaf|gokuProps|challenge-(?:container|platform)|cf-chl|captcha|not a robot|verify (?:that )?you are (?:a )?human/i;
const LARGEST_CHALLENGE = 200_000;
const CODE = /\b[CRZ]\d{4}\b|\.\d\d\.\d\d\b/;

/** Without the zero bytes of UTF-16, which is enough to find ASCII markers in any encoding. */
const asAscii = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1').replaceAll('\0', '');

/** A page saved from EUR-Lex loads the check's script too, but has an act in it. */
export function isRobotCheck(bytes: Uint8Array): boolean {
  const page = bytes.length > LARGEST_CHALLENGE ? '' : asAscii(bytes);
  if (!/^[^<]{0,20}</.test(page) || !CHALLENGE.test(page)) return false;
  return !CODE.test(page.replace(/<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, ''));
}

/** A zip keeps the names of its files unpacked. */
function zipAdvice(bytes: Uint8Array): string | undefined {
  const names = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const holds = (...parts: string[]): boolean => parts.some((part) => names.includes(part));
  if (holds('[Content_Types].xml')) return undefined;
  if (holds('.fmx.xml', '.doc.xml')) return FORMEX;
  return holds('taxonomyPackage.xml', 'reportPackage.json', '.xbrl', '.xsd') ? XBRL : undefined;
}

function adviceFor(bytes: Uint8Array): string | undefined {
  if (isZip(bytes)) return zipAdvice(bytes);
  const head = asAscii(bytes.subarray(0, HEAD_BYTES));
  if (!/^[^<{]{0,20}[<{]/.test(head)) return undefined;
  if (FORMEX_ROOT.test(head)) return FORMEX;
  if (XBRL_NAMESPACE.test(head)) return XBRL;
  return isRobotCheck(bytes) ? ROBOT_CHECK : undefined;
}

/** Refuses Formex, XBRL and a robot-check page, saying which it is. */
export function refuseLookAlikes(bytes: Uint8Array, file: string): void {
  const advice = adviceFor(bytes);
  if (advice) throw new QrtError('unsupported-format', `${file}: ${advice}`);
}

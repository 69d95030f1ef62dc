/** A consolidated text brackets each change with the act that made it: ►M1 … ◄. */
export const CHANGE_MARK = /[►▼] ?(?:B|[MCA]\d+)\b(?: ?—{3,})?|◄/g;

const WITH_ITS_SPACE = new RegExp(` ◄|(?:${CHANGE_MARK.source}) ?`, 'g');

/** A line of plain text without them. Where spaces align its columns, they stay where they are. */
export const withoutChangeMarks = (line: string): string =>
  line.replace(WITH_ITS_SPACE, (mark) => (line.includes('   ') ? ' '.repeat(mark.length) : ''));

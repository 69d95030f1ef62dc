/**
 * The heaviest pages do not load all interface strings. By their script, the groups that they load. The tests check
 * these against the pages and the scripts.
 */
const OF_A_TEXT = `act acts action article column compare entry explain filer flagMeaning flagName footer form frequency
  gap grid history inEnglish kind language list nav part repair scope search settings source standing switch template
  translated`;

const OF_A_FORM = `cellType filedFor formSheet future keyKind panel period setup step taxonomyStanding topic`;

export const STRING_PARTS = {
  act: `${OF_A_TEXT} contents duty edition`.split(/\s+/),
  form: `${OF_A_TEXT} ${OF_A_FORM}`.split(/\s+/),
};

export type StringPart = keyof typeof STRING_PARTS;

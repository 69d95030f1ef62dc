// The heaviest pages do not load all interface strings. A test holds these lists to the pages and their scripts.

const OF_BOTH = `act acts action article compare.link entry filer flagMeaning flagName footer frequency gap grid history
  duty.wording inEnglish kind language list nav part repair scope search.placeholder search.title settings source
  standing switch template translated`;

/** By script, groups and single keys. */
export const STRING_PARTS = {
  act: `${OF_BOTH} contents duty.due edition.amendments form.link`.split(/\s+/),
  form: `${OF_BOTH} cellType column explain.working filedFor form formSheet.download formSheet.failed future keyKind panel
    period search.failed setup.link step taxonomyStanding topic`.split(/\s+/),
};

export type StringPart = keyof typeof STRING_PARTS;

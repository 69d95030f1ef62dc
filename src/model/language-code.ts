/** An ISO 639 code, as a piece of a regular expression. */
export const LANGUAGE_CODE = '[a-z]{2,3}';

export const WHOLE_LANGUAGE_CODE = new RegExp(`^${LANGUAGE_CODE}$`);

/** The name of a language's file; the first group is its code. */
export const LANGUAGE_FILE = new RegExp(String.raw`^(${LANGUAGE_CODE})\.yaml$`);

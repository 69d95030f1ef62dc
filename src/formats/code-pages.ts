/** The Windows code pages of the EU's languages. */
export const CODE_PAGES = ['windows-1250', 'windows-1251', 'windows-1252', 'windows-1253', 'windows-1257'];

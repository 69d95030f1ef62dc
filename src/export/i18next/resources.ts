import type { Labels, Resources } from '../bundle-format.js';

/**
 * i18next has no escape for its `$t(…)` and `{{…}}`. But it gives a key that it lacks back as it is, and does not read
 * that again: so `$t($)` comes out as `$`, and `$t({)` as `{`.
 */
export const literal = (label: string): string => label.replace(/\$(?=t\()|\{(?=\{)/g, '$t($&)');

const literalLabels = (labels: Labels): Labels =>
  Object.fromEntries(Object.entries(labels).map(([key, label]) => [key, literal(label)]));

/** Labels as i18next must be given them, to give them back unchanged. */
export const toI18next = (resources: Resources): Resources =>
  Object.fromEntries(Object.entries(resources).map(([template, labels]) => [template, literalLabels(labels)]));

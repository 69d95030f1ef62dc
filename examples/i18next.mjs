// Prints a label in each of the four languages through i18next, loading one template at a time.
// Run it with: node examples/i18next.mjs
import i18next from 'i18next';
import { LabelBackend } from 'qrt-atlas/i18next';

// The languages come from different acts, so the application says which act and scope it shows in each.
const WANTED = [
  { lng: 'it', source: '2023-895.solo', template: 'S.02.01', code: 'C0010/R0030' },
  { lng: 'lv', source: '2015-2450.solo', template: 'S.02.01', code: 'C0010/R0030' },
  { lng: 'de', source: '2015-2452.group', template: 'S.02.01', code: 'C0010/R0030' },
  { lng: 'et', source: 'branch-errata.branch', template: 'S.06.02', code: 'C0121' },
];

const labels = i18next.createInstance().use(LabelBackend);
await labels.init({ ns: [], fallbackLng: false });

for (const { lng, source, template, code } of WANTED) {
  await labels.changeLanguage(lng);
  await labels.loadNamespaces(template);
  const t = labels.getFixedT(lng, template, source);
  console.log(`${lng} ${template} ${code}: ${t(code)}`);
}

import i18next from 'i18next';
import { LabelBackend } from 'qrt-atlas/i18next';

// The one value to change for the reports from 2027: '2.10.0'.
const TAXONOMY = '2.8.2';
const TABLE = 'S.01.02.01.01';

// The address is that of a copy of node_modules/qrt-atlas/dist/bundles, or of the bundles/ folder of a built site.
const backend = { url: 'atlas/bundles', taxonomy: TAXONOMY };
const t = await i18next.use(LabelBackend).init({ lng: 'en', ns: TABLE, defaultNS: TABLE, fallbackLng: false, backend });
const form = document.querySelector('form');

function field(code, entered) {
  const values = t(`${code}_values`, { returnObjects: true });
  const input = document.createElement(values.length > 0 ? 'select' : 'input');
  input.append(...values.map((value) => new Option(value.name, value.code)));
  Object.assign(input, { name: code, value: entered ?? '' });
  const label = document.createElement('label');
  label.append(`${code} ${t(`${code}_full`)}`, input);
  return label;
}

// The keys and the values of the lists are the same in every language, so what was entered stays.
function draw() {
  const entered = new FormData(form);
  const rows = t('codes', { returnObjects: true }).filter((code) => code.startsWith('R'));
  form.replaceChildren(...rows.map((code) => field(code, entered.get(code))));
  document.querySelector('h1').textContent = t('title');
  document.documentElement.lang = i18next.language;
}

i18next.on('languageChanged', draw);
document.querySelector('#language').onchange = ({ target }) => i18next.changeLanguage(target.value);
draw();

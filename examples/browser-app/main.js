import { openCatalogueAt } from 'qrt-atlas/portable';

// What `qrt site --out public/atlas` wrote, or a copy of node_modules/qrt-atlas/dist/data.
const catalogue = await openCatalogueAt('atlas/');
const [input, output] = document.querySelectorAll('input, output');

input.onchange = async () => {
  output.value = (await catalogue.label(input.value, 'it').catch((error) => error.message)) ?? 'No label';
};
input.onchange();

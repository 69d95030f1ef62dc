export { readActs, writeActs } from './acts.js';
export { writeFileAtomically } from './folders.js';
export { jsonSchemas } from './format.js';
export { readEditions } from './read-editions.js';
export { writeEditions } from './write-editions.js';
export { readYamlFile } from './yaml-reader.js';

#!/usr/bin/env node
// The command's file. Starting Node's module loader and compiling take longer than a look-up itself, so a look-up runs
// from a CommonJS bundle that the build has compiled. Any other command is main.ts.
import fs = require('node:fs');
import path = require('node:path');
import vm = require('node:vm');

const BUNDLE = path.join(__dirname, 'lookup-bundle.js');
const COMPILED = path.join(__dirname, 'lookup-bundle.v8');

/** Another version of Node rejects what was compiled, and compiles the bundle itself. */
function runBundle(cachedData?: Buffer): vm.Script {
  const script = new vm.Script(fs.readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
  script.runInThisContext()(require, __filename, (specifier: string) => import(specifier));
  return script;
}

if (require.main === module) {
  if (process.argv[2] === 'lookup') runBundle(fs.existsSync(COMPILED) ? fs.readFileSync(COMPILED) : undefined);
  else void import('./main.js');
}

export = { BUNDLE, COMPILED, runBundle };

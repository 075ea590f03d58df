import { readFileSync } from 'node:fs';
import type { Catalog } from '../../../src/runtime-mk/catalog.js';
import { layers } from '../../../src/runtime-mk/layers.js';
import { catalogFunction, collectCatalog } from './catalog.js';
import { compileMake } from './make.js';
import { checkForOldBash } from './old-bash.js';
import { joinShell, mentionedFunctions, shellCode } from './shell.js';
import { readLayer, readSource } from './sources.js';

/** Joins the modules into one file that is valid both as bash and as make. */
export function joinRuntime(version: string): { text: string; catalog: Catalog } {
  const shellLayers = layers.map((layer) => readLayer(layer, '.sh', '.awk').map(shellCode).join(''));
  const functions = shellLayers.join('');
  checkForOldBash(functions);
  const modules = [
    readSource('head.mk'),
    ...layers.flatMap((layer) => readLayer(layer, '.mk')),
    readSource('tail.mk'),
  ].map((source) => compileMake(source, functions));
  const catalog = collectCatalog(modules);
  const make = modules.map(({ code }) => code).join('');
  const shell = joinShell([...shellLayers, catalogFunction(catalog)], mentionedFunctions(make));

  const text = `#!/usr/bin/env bash
# compose.mk ${version}, the runtime of cmk: a library for GNU Make (include compose.mk) and a program
# (./compose.mk help). It is generated; the commented sources are in cmk's src/runtime-mk/.
#
# bash reads the define below and stops at its end; make skips it. To make, this comment goes on: \\
define() { :; }
define cmk.shell
unset -f define
${shellCode(readSource('head.sh'))}${shell}cmk::fail "there is no function $2"
endef
ifndef cmk.version
cmk.version := ${version}
cmk.plain_names := ${plainNames(make).join(' ')}
${make}${languageDefault('dialect')}${languageDefault('sugar')}endif
# End of compose.mk.
`;
  return { text, catalog };
}

/** The macros that could be the name of a variable in the environment. */
function plainNames(make: string): string[] {
  return [...new Set(make.match(/^(?!CMK_)[A-Za-z_]\w*(?= :?=)/gm))];
}

function languageDefault(name: string): string {
  return `define cmk.default.${name}\n${readFileSync(`grammar/default-${name}.json`, 'utf8')}endef\n`;
}

// What comes between the runtime and a program.
import type { Module } from '../analyse/module.js';
import { type Outline, outlineOf } from '../analyse/outline.js';
import type { Program } from '../analyse/program.js';
import { literalValue } from '../make-text.js';

/** Tells the runtime the program's outline, which spares it reading the text. */
export function outlineText(program: Program): string {
  const outline = outlineOf(program);
  return (Object.keys(outline) as (keyof Outline)[])
    .map((part) => [part, [...outline[part]].filter((name) => !/[#\\]/.test(name)).join(' ')])
    .map(([part, names]) => (names ? `cmk.told.${part} += ${names.replaceAll('$', '$$$$')}\n` : ''))
    .join('');
}

/** Reads the library that interprets the program. Its rules come first, but none is the default goal. */
export function interpreterText({ interpreter }: Program, include: (module: Module) => string): string {
  if (!interpreter) return '';
  const named = `__interpreter__ := ${literalValue(interpreter.path)}\n`;
  if (!interpreter.library) return named;
  const reading = interpreter.module?.compiled
    ? include(interpreter.module)
    : 'include $(subst $(cmk.space),\\ ,$(__interpreter__))\n';
  return `${named}cmk.told.library := yes\n${reading}.DEFAULT_GOAL :=\n`;
}

// What one of the `compose.import` macros reads, and under which names it puts the services.
import { posix } from 'node:path';
import { failed } from '../reader.js';
import { composeSettings, defaultFiles } from './compose-search.js';
import type { Files } from './files.js';
import { type Arguments, type MacroCall, readArguments } from './macro-call.js';

export interface ComposeImport {
  stem: string;
  namespace: string;
  toRoot: boolean;
  /** The define or block that holds the YAML. */
  def: string | undefined;
  /** Otherwise the files, which Compose merges. Empty if none is found. */
  paths: string[];
}

const COMPOSE_IMPORT = /^compose\.import(?:\.as|\.string|\.generic)?$/;
const NOT_TO_ROOT = /\.(?:as|generic)$/;
/** The words of `compose.import.generic`, as the keywords that they stand for. */
const GENERIC_WORDS = ['namespace', 'import_to_root', 'file'];

export function readComposeImport(call: MacroCall, files: Files): ComposeImport | undefined {
  if (!COMPOSE_IMPORT.test(call.name)) return undefined;
  const { positional, keywords } = call.name.endsWith('.generic')
    ? genericArguments(call)
    : readArguments(call.text);
  const [def, file] = [keywords.get('def'), keywords.get('file')];
  // A lone word may expand to any keywords.
  const searches = def === undefined && positional.length === 0;
  return {
    stem: def ?? (file ? posix.basename(file).replace(/\.ya?ml$/, '') : 'compose'),
    namespace: keywords.get('namespace') ?? def ?? 'services',
    toRoot: !/^(?:false|0|no)$/i.test(keywords.get('import_to_root') ?? String(!NOT_TO_ROOT.test(call.name))),
    def,
    paths: file ? [file] : (keywords.get('files')?.split(',') ?? (searches ? search(files) : [])),
  };
}

function genericArguments({ text }: MacroCall): Arguments {
  const values = text.split(',').map((value) => value.trim());
  const given = GENERIC_WORDS.flatMap((keyword, index) =>
    values[index] ? [[keyword, values[index]] as const] : [],
  );
  return { positional: [], keywords: new Map(given) };
}

function search(files: Files): string[] {
  // The environment has a say, so the files that were read do not decide the result.
  files.volatile = true;
  const dotenv = files.text('.env');
  const settings = composeSettings(process.env, failed(dotenv) ? '' : dotenv.text);
  return defaultFiles(settings, (name) => !files.absent(name));
}

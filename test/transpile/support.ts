import { transpile } from '../../src/index.js';
import { NO_SUCH_FILE } from '../../src/transpile/reader.js';

export function memoryReader(files) {
  return {
    read: (path) => (path in files ? Buffer.from(files[path]) : NO_SUCH_FILE),
    list: (directory) =>
      Object.keys(files)
        .filter((path) => path.startsWith(`${directory}/`))
        .map((path) => path.slice(directory.length + 1)),
  };
}

export function compile(source, files = {}, runtime = 'none') {
  return transpile(source, { path: 'main.cmk', runtime, reader: memoryReader(files) });
}

/** The lowered program, which must have no error. */
export function lowered(source, files, runtime) {
  const result = compile(source, files, runtime);
  if (!result.ok) throw new Error(result.diagnostics.map(({ message }) => message).join('\n'));
  return result.code;
}

/** Each error as `FILE:LINE:COLUMN: MESSAGE`. */
export function errors(source, files) {
  return (compile(source, files).diagnostics ?? []).map(
    ({ file, location, message }) =>
      `${file}${location ? `:${location.line}:${location.column}` : ''}: ${message}`,
  );
}

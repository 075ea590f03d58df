import * as yaml from 'yaml';
import type { Problem, Span } from '../../../grammar/tree.js';
import { YamlError, yamlValue } from './yaml-value.js';

export interface Service extends Span {
  name: string;
  /** Its YAML as plain values, with a `Map` for each mapping. */
  settings: unknown;
}

export interface Compose {
  services: Service[];
  /** Whether Compose is sure to give just these services, whatever the environment and other files hold. */
  static: boolean;
  /** Whether no other file can add a service. Profiles may still leave some out. */
  complete: boolean;
  /** Whether it gives its project a name. */
  named: boolean;
  problems: Problem[];
}

const SERVICE_NAME = /^[\w.-]+$/;

/** YAML indented with no-break spaces, as a web page gives it, is taken to mean spaces. */
export function composeText(body: string): string {
  return body.includes('\u00a0')
    ? body.replace(/^[ \u00a0]+/gm, (indent) => ' '.repeat(indent.length))
    : body;
}

/** Checks a compose file and finds its services. `base` is its offset in the file that holds it. */
export function readCompose(text: string, base = 0): Compose {
  const problems: Problem[] = [];
  const report = (range: readonly number[] | null | undefined, message: string): void => {
    const [start = 0, end = start] = range ?? [];
    // An error at the very end belongs to the last line, not to the one after it.
    problems.push({
      start: base + Math.min(start, Math.max(0, text.length - 1)),
      end: base + end,
      message: `bad YAML: ${message}`,
    });
  };
  const services = new Map<string, Service>();
  let isStatic = true;
  let includes = false;
  let named = false;

  try {
    // The package's own check for duplicate keys takes quadratic time.
    const options = { merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;
    const documents = yaml.parseAllDocuments(composeText(text), options);
    for (const document of documents) {
      for (const error of document.errors) report(error.pos, explain(error));
      if (document.errors.length === 0) checkNodes(document, report);
      if (problems.length > 0 || document.contents === null) continue;
      if (!yaml.isMap(document.contents))
        report(document.contents.range, 'a compose file is a mapping, such as services: ...');
      else {
        isStatic = findServices(document.contents, services, base) && isStatic;
        includes ||= document.has('include') || document.has('<<');
        named ||= document.has('name');
      }
    }
  } catch (error) {
    report(error instanceof YamlError ? error.range : [0], explain(error as Error));
  }
  return {
    services: [...services.values()],
    static: isStatic && services.size > 0 && problems.length === 0,
    complete: !includes && problems.length === 0,
    named,
    problems,
  };
}

function explain(error: Error): string {
  return /call stack/.test(error.message) ? 'it is nested too deeply' : error.message;
}

function checkNodes(
  document: yaml.Document,
  report: (range: yaml.Range | null | undefined, message: string) => void,
): void {
  const anchors = new Set<string>();
  yaml.visit(document, {
    Node(_, node) {
      if (yaml.isAlias(node) && !anchors.has(node.source))
        report(node.range, `no anchor '&${node.source}' comes before this alias`);
      if (node.anchor) anchors.add(node.anchor);
      if (!yaml.isMap(node)) return;
      const keys = new Set<string | undefined>();
      for (const { key } of node.items) {
        if (!yaml.isScalar(key) || key.source === '<<') continue;
        if (keys.has(key.source)) report(key.range, `duplicate key '${key.source}': map keys must be unique`);
        keys.add(key.source);
      }
    },
  });
}

/** Adds a document's services, and tells whether they are static. */
function findServices(root: yaml.YAMLMap, services: Map<string, Service>, base: number): boolean {
  const model = yamlValue(root) as Map<unknown, unknown>;
  const declared = model.get('services');
  if (!(declared instanceof Map)) return false;

  const node = root.get('services', true);
  const keys = yaml.isMap(node) ? node.items.flatMap(({ key }) => (yaml.isScalar(key) ? [key] : [])) : [];
  const ranges = new Map(keys.map(({ value, range }) => [value, range]));
  let isStatic = !model.has('include');
  for (const [key, service] of declared) {
    const [start = 0, end = 0] = ranges.get(key) ?? [];
    services.set(String(key), { name: String(key), settings: service, start: base + start, end: base + end });
    isStatic &&= typeof key === 'string' && SERVICE_NAME.test(key);
    isStatic &&= service instanceof Map && !service.has('profiles') && !service.has('extends');
  }
  return isStatic;
}

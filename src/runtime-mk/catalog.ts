/** One target or macro of the runtime, with its aliases. */
export interface Entry {
  /** The main name first. A target that takes an argument ends in `/%`. */
  names: string[];
  /** Its `@#` or `##` lines, without the marks. */
  doc: string;
  /** The `.mk` file that declares it, relative to `src/runtime-mk/`. */
  module: string;
}

/** Every name that the runtime offers, read from its `.mk` files by the build. */
export interface Catalog {
  targets: Entry[];
  /** Public macros and variables. */
  macros: Entry[];
  /**
   * What an import adds, by kind (`service`, `stack`, `image`, `code`, ...).
   * Names are suffixes to the imported name: `''`, `.build`, `.dispatch/%`.
   */
  scaffolds: Record<string, Entry[]>;
}

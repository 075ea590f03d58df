// Declares the commands. Each one's code is loaded only when it runs.
import { version } from '#runtime';
import { Command, Option } from 'commander';
import type { RuntimeMode } from '../transpile/transpile.js';

const RUNTIME_MODES: RuntimeMode[] = ['bundle', 'include', 'none'];

const program = new Command('cmk')
  .description(
    'Compiles CMK-lang, a superset of GNU Make with containers, JSON and embedded scripts, and runs it.',
  )
  .version(version)
  .showHelpAfterError('(add --help for usage)');

program
  .command('transpile')
  .summary('compile a program to a Makefile')
  .description('Compiles a program, with the .cmk files that it includes, to one Makefile.')
  .argument('[file]', 'the program, or - for stdin', '-')
  .option('-o, --output <file>', 'write an executable file, atomically, instead of to stdout')
  .addOption(
    new Option('--runtime <mode>', 'how the output gets compose.mk').choices(RUNTIME_MODES).default('bundle'),
  )
  .addHelpText(
    'after',
    `
Runtime modes:
  bundle   the output holds the runtime, and needs only make and bash
  include  the output starts with "include compose.mk"; see "cmk runtime"
  none     the program alone; a plain Makefile comes out unchanged

Examples:
  cmk transpile main.cmk -o out.mk && ./out.mk
  cmk transpile --runtime none main.cmk    # see what the syntax stands for`,
  )
  .action(async (file: string, options: { output?: string; runtime: RuntimeMode }) =>
    (await import('./transpile.js')).transpileCommand(file, options),
  );

program
  .command('runtime')
  .summary('write the runtime, compose.mk')
  .description('Writes the runtime, which is both a library for make and a program.')
  .option('-o, --output <file>', 'write an executable file, atomically, instead of to stdout')
  .addHelpText(
    'after',
    `
Example:
  cmk runtime -o compose.mk    # then "include compose.mk", or ./compose.mk help`,
  )
  .action(async (options: { output?: string }) => (await import('./runtime.js')).runtimeCommand(options));

void program.parseAsync();

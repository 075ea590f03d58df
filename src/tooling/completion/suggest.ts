// What may come next on a command line. Commands and options are read from commander.
import type { Command, Option } from 'commander';

export interface Suggestion {
  word: string;
  description?: string;
  /** Whether more is to be typed in this word, as after `flux.and/`. */
  partial?: boolean;
}

export interface Answer {
  suggestions: Suggestion[];
  /** Whether the shell should offer files as well. */
  files: boolean;
}

export type TargetSource = (file: string, typed: string) => Suggestion[];

const FILES: Answer = { suggestions: [], files: true };

/** `before` holds the words between `cmk` and the one that is being typed. */
export function suggest(root: Command, before: string[], typed: string, targets: TargetSource): Answer {
  const { suggestions, files } = candidates(root, before, typed, targets);
  return { suggestions: suggestions.filter(({ word }) => word.startsWith(typed)), files };
}

function candidates(root: Command, before: string[], typed: string, targets: TargetSource): Answer {
  const [first, ...rest] = before;
  if (first === undefined) return typed.startsWith('-') ? options(root) : { ...commands(root), files: true };
  if (first === 'help') return rest.length === 0 ? commands(root) : only([]);

  const command = root.commands.find((command) => command.name() === first);
  const [file, ...goals] = command ? rest : before;
  if (command && (first !== 'exec' || file === undefined)) return withinCommand(command, rest, typed);
  return goals.includes('--') || typed.includes('=') ? FILES : only(targets(file ?? '', typed));
}

function withinCommand(command: Command, words: string[], typed: string): Answer {
  const takingValue = (flag: string): Option | undefined =>
    command.options.find(({ required, long, short }) => required && (flag === long || flag === short));

  let awaiting: Option | undefined;
  let [position, takesOptions] = [0, true];
  for (const word of words) {
    if (awaiting) awaiting = undefined;
    else if (takesOptions && word === '--') takesOptions = false;
    else if (takesOptions && /^-./.test(word)) awaiting = takingValue(word);
    else position++;
  }
  if (awaiting) return values(awaiting);
  if (takesOptions && typed.startsWith('-')) {
    const joined = typed.includes('=') && takingValue(typed.slice(0, typed.indexOf('=')));
    return joined ? values(joined, `${joined.long}=`) : options(command);
  }
  const argument = command.registeredArguments.find(({ variadic }, index) => variadic || index === position);
  return argument ? values(argument) : options(command);
}

function commands(root: Command): Answer {
  const help = root.createHelp();
  const describe = (command: Command): Suggestion => ({
    word: command.name(),
    description: help.subcommandDescription(command),
  });
  return only(help.visibleCommands(root).map(describe));
}

function options(command: Command): Answer {
  const visible = command.createHelp().visibleOptions(command);
  return only(visible.map(({ long, short = '', description }) => ({ word: long ?? short, description })));
}

/** A value that is not one of a few choices is a path. */
function values({ argChoices }: { argChoices?: string[] }, prefix = ''): Answer {
  return argChoices ? only(argChoices.map((choice) => ({ word: prefix + choice }))) : FILES;
}

function only(suggestions: Suggestion[]): Answer {
  return { suggestions, files: false };
}

/** Parses a `.test` file. The format is described in `fixtures/README.md`. */
export function parseTranscript(text) {
  const needs = [];
  const tests = [];
  for (const line of text.split('\n')) {
    const test = tests.at(-1);
    const step = test?.steps.at(-1);
    const [, mark, rest] = /^(?:(##|@needs|[$>!|])(?: |$))?(.*)$/s.exec(line);
    const status = /^\[exit (\d+)\]$/.exec(line);

    if (mark === '##') tests.push({ title: rest, needs: [...needs], steps: [] });
    else if (mark === '@needs') (test?.needs ?? needs).push(...rest.split(' '));
    else if (mark === '$') test.steps.push({ command: rest, stdout: '', stderr: [], status: 0 });
    else if (line === '') continue;
    else if (!step) throw new Error(`no command before this line: ${line}`);
    else if (mark === '>') step.command += `\n${rest}`;
    else if (mark === '!') step.stderr.push(rest);
    else if (status) step.status = Number(status[1]);
    else step.stdout += `${rest}\n`;
  }
  return tests;
}

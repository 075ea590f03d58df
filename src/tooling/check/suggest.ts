import { distance } from 'fastest-levenshtein';

export interface Suggestion {
  name: string;
  /** Whether one slip of the fingers explains the difference. */
  close: boolean;
}

/** The known name that was most likely meant. Of equals, the first. */
export function suggest(written: string, names: Iterable<string>): Suggestion | undefined {
  let best: Suggestion | undefined;
  let limit = Math.min(3, Math.max(1, Math.floor(written.length / 3)));
  for (const name of names) {
    const bare = name.replace(/\/%$/, '');
    if (Math.abs(bare.length - written.length) > limit) continue;
    const edits = swapsNeighbours(written, bare) ? 1 : distance(written.toLowerCase(), bare.toLowerCase());
    if (edits > limit || edits >= written.length) continue;
    best = { name, close: edits <= 1 };
    limit = edits - 1;
  }
  return best;
}

function swapsNeighbours(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at + 1 < one.length && other === one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2);
}

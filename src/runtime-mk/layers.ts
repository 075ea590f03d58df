/**
 * The folders of the runtime, in the order that they are joined. bash stops reading at the end of the
 * layer that has the function it was asked for, so what is called most often comes first.
 */
export const layers = [
  'base',
  'targets',
  'supervisor',
  'json',
  'core',
  'flux',
  'stream',
  'stage',
  'io',
  'docker',
  'compose',
  'bound',
  'reflect',
  'tux',
  'package',
] as const;

import type { Value } from './tree.js';

export interface TemplateFunction {
  /** What it takes, for the error. */
  wants: string;
  /** Gives nothing if the arguments do not suit. */
  call(args: Value[]): Value | undefined;
}

export const isTrue = (value: Value): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

const onNumbers = (test: (a: number, b: number) => boolean): TemplateFunction => ({
  wants: 'two numbers',
  call: ([a, b, ...rest]) =>
    typeof a === 'number' && typeof b === 'number' && rest.length === 0 ? test(a, b) : undefined,
});

const onOne = (wants: string, call: (value: Value) => Value | undefined): TemplateFunction => ({
  wants,
  call: ([value, ...rest]) => (value !== undefined && rest.length === 0 ? call(value) : undefined),
});

const comparable = (args: Value[]): boolean =>
  args.length > 1 && args.every((arg) => typeof arg === typeof args[0] && typeof arg !== 'object');

function length(value: Value): number | undefined {
  if (typeof value === 'string') return Buffer.byteLength(value);
  return Array.isArray(value) ? value.length : undefined;
}

export const FUNCTIONS = new Map<string, TemplateFunction>(
  Object.entries({
    IsNotLast: onNumbers((index, count) => index < count - 1),
    len: onOne('one list or string', length),
    index: {
      wants: 'a list and a position in it',
      call: ([list, at, ...rest]) =>
        Array.isArray(list) && typeof at === 'number' && rest.length === 0 ? list[at] : undefined,
    },
    not: onOne('one value', (value) => !isTrue(value)),
    and: { wants: 'a value or more', call: (args) => args.find((arg) => !isTrue(arg)) ?? args.at(-1) },
    or: { wants: 'a value or more', call: (args) => args.find(isTrue) ?? args.at(-1) },
    eq: {
      wants: 'two or more values of one simple type',
      call: (args) => (comparable(args) ? args.slice(1).some((arg) => arg === args[0]) : undefined),
    },
    ne: {
      wants: 'two values of one simple type',
      call: (args) => (comparable(args) && args.length === 2 ? args[0] !== args[1] : undefined),
    },
    lt: onNumbers((a, b) => a < b),
    le: onNumbers((a, b) => a <= b),
    gt: onNumbers((a, b) => a > b),
    ge: onNumbers((a, b) => a >= b),
  } satisfies Record<string, TemplateFunction>),
);

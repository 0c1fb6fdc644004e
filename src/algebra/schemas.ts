// The shapes of algebraic values in stored files. They are built on demand, to keep them out of start-up.
import * as v from 'valibot';
import type { Integer } from './integers';
import type { MotivicClass } from './motivicClass';

type Schema<T> = v.GenericSchema<unknown, T>;

export function safeInteger(): Schema<number> {
  return v.pipe(v.number(), v.safeInteger());
}

export function wideInteger(): Schema<Integer> {
  return v.union([safeInteger(), matching(/^-?[1-9]\d{15,}$/)]);
}

/** Strings that end up in formulas must have their exact form. */
export function matching(pattern: RegExp): Schema<string> {
  return v.pipe(v.string(), v.regex(pattern));
}

export function classSchema(): Schema<MotivicClass> {
  const polynomial = v.array(wideInteger());
  return v.union([polynomial, v.object({ known: polynomial, unknowns: v.record(v.string(), polynomial) })]);
}

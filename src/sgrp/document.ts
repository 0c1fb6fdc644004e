// A whole `.sgrp` text: its curves, their modules, and what there is to say about it.
import { because, wordsOf, type Code } from '../refusals/refusal';
import type { ByBranch } from '../semigroup/values';
import type { Job, Options } from '../zeta/job';
import { moduleMistake } from './meaning/module';
import type { Remark } from './meaning/notations/notation';
import { errorOf, type ReadCurve } from './meaning/readings';
import { Scope, type Memory } from './scope';
import { placer, sourcesOf, type Place } from './syntax/lines/sources';

export type { Place };

export const MAX_FILE_SIZE = 2 ** 20;

/** Puts `text` in this place. */
interface Fix extends Place {
  readonly title: string;
  readonly text: string;
}

export interface Diagnostic extends Place {
  readonly severity: Remark['severity'];
  readonly code: Code;
  readonly message: string;
  readonly fixes: readonly Fix[];
  /** The name of the family's member that it is about. One that is no curve has this warning, and no entry. */
  readonly member?: string;
}

export interface ModuleEntry extends Place {
  readonly generators: ByBranch;
}

export interface CurveEntry extends Place, Omit<ReadCurve, 'written'> {
  /** The generators of Γ that stand in the text. */
  readonly written: readonly (Place & { readonly value: number })[];
  readonly modules: readonly ModuleEntry[];
}

export interface SgrpDocument {
  readonly curves: readonly CurveEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Never throws on any text. `memory` lets an editor remember statements from one keystroke to the next. */
export function parseDocument(text: string, memory: Memory = (_, work) => work()): SgrpDocument {
  if (text.length > MAX_FILE_SIZE) {
    const message = wordsOf(because('fileLimit', false));
    return {
      curves: [],
      diagnostics: [{ line: 0, start: 0, end: 0, severity: 'error', code: 'fileLimit', message, fixes: [] }],
    };
  }
  const curves: (CurveEntry & { modules: ModuleEntry[] })[] = [];
  const diagnostics: Diagnostic[] = [];
  let owners: typeof curves = [];
  const scope = new Scope(memory);
  for (const source of sourcesOf(text)) {
    const place = placer(source);
    const whole = { start: 0, end: source.text.length };
    const report = ({ severity, cause, span, edits = [], member }: Remark): void => {
      const fixes = edits.map((edit) => ({ ...edit, ...place(edit) }));
      const message = wordsOf(member ? because('ofMember', member, wordsOf(cause)) : cause);
      diagnostics.push({ ...place(span), severity, code: cause.code, message, fixes, ...(member && { member }) });
    };
    if (source.doubt === 'raisedExponents') {
      report({ severity: 'error', cause: because('raisedExponents'), span: whole });
      owners = [];
      continue;
    }
    if (source.doubt) report({ severity: 'warning', cause: because(source.doubt), span: whole, edits: source.edits });
    const meaning = scope.read(source.text);
    meaning.remarks.forEach(report);
    if (meaning.kind === 'curves') {
      // After a mistake there are none, so that its modules do not fall to the curve before it.
      owners = meaning.curves.map((entry) => ({
        ...entry,
        ...place(whole),
        written: entry.written.map((number) => ({ ...number, ...place(number) })),
        modules: [],
      }));
      curves.push(...owners);
    } else if (meaning.kind === 'module' && meaning.generators) {
      if (owners.length === 0) report({ severity: 'error', cause: because('moduleWithoutCurve'), span: whole });
      for (const { curve, modules, member } of owners) {
        const mistake = moduleMistake(meaning.generators, curve, whole);
        const ofMember = member && { severity: 'warning' as const, member: curve.name ?? '' };
        if (mistake) report({ ...errorOf(mistake), ...ofMember });
        else
          modules.push({
            ...place(whole),
            generators: meaning.generators.map((part) => part.map(({ value }) => value)),
          });
      }
    }
  }
  return { curves, diagnostics };
}

export function jobOf({ curve, modules }: Pick<CurveEntry, 'curve' | 'modules'>, options: Options): Job {
  return { curve, modules: modules.map(({ generators }) => generators), options };
}

export function errorsOf(document: SgrpDocument): Diagnostic[] {
  return document.diagnostics.filter(({ severity }) => severity === 'error');
}

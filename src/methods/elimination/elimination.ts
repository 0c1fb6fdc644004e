// Assumes nothing. It writes down the equations of each stratum, and finds their class by cutting and pasting.
// A set that no rule resolves stays in the result as an unknown.
// Source: the normal form of an ideal with given values; docs/mathematics.md has the steps.
// Example: in (t⁴, t⁶ + t⁷) the stratum of Δ = (4,6) has the equation −2 = 0, so it is empty.
import { ALLOWANCES } from '../../algebra/allowances';
import type { Curve, EquationCurve } from '../../curve/curve';
import type { LocalRing } from '../../curve/localRing';
import { localRingOf, valuesOf } from '../../curve/ringOf';
import { simplestEquivalent } from '../../curve/simple';
import { singularityOf } from '../../curve/singularity';
import { MAX_LEVEL } from '../../semigroup/treeSize';
import type { Tuple } from '../../semigroup/tuple';
import type { Pass, Question } from '../method';
import { estimateWalk, subtreesOf, WALK, walkedLevel, type WalkCounter, type WalkMethod } from '../walk';
import { EliminationCounter, firstResolved } from './counter';
import { Eliminator } from './eliminator';
import { SingleStrata } from './singleStrata';
import { SMALL_DELTA, staircaseRing, suitsStaircases } from './staircases';

const TURNS = [0, 1, -1, 2];

/** How many tree nodes one stratum counts as. On several branches the linear parts solve far less. */
function stratumCost({ invariants }: Question): number {
  return invariants.branches.length === 1 ? 10_000 : 100_000;
}

/** A simple singularity is isomorphic to its normal form, branch by branch. So each stratum keeps its class. */
function simplest(curve: Curve): Curve {
  return singularityOf(curve).semigroups.length > 1 ? simplestEquivalent(curve) : curve;
}

/** The curve, if its series is better found over staircases than over tuples. */
function byStaircases(question: Question): EquationCurve | undefined {
  const { curve, invariants } = question;
  return curve.kind === 'equation' && suitsStaircases(curve, invariants, walkedLevel(question)) ? curve : undefined;
}

function rootOf(question: Question): Tuple {
  const curve = byStaircases(question);
  return curve ? staircaseRing(curve, Math.min(walkedLevel(question), MAX_LEVEL)).values : valuesOf(question.curve);
}

/**
 * Whether staircases leave an unknown depends on the coordinates. A small tree stays in one piece, so that its
 * counter can try others.
 */
function triesTurns(pass: Pass): boolean {
  return pass.invariants.delta <= SMALL_DELTA && byStaircases(pass) !== undefined;
}

function counter(pass: Pass): WalkCounter {
  const [curve, maxLevel] = [byStaircases(pass), walkedLevel(pass)];
  const over = (ring: LocalRing, allowance?: number): WalkCounter =>
    new EliminationCounter(new Eliminator(ring, allowance), maxLevel, pass.goal === 'zm');
  if (!curve) return over(localRingOf(simplest(pass.curve), maxLevel));
  const plain = (): WalkCounter => over(staircaseRing(curve, maxLevel));
  if (!triesTurns(pass)) return plain();
  const briefly = (turn: number) => (): WalkCounter =>
    over(staircaseRing(curve, maxLevel, turn), ALLOWANCES.stratum / 5);
  return firstResolved([...TURNS.map(briefly), plain]);
}

export const elimination = {
  ...WALK,
  id: 'elimination',
  name: 'elimination',
  title: 'elimination',
  zmGivesZ: true,

  holds: ({ invariants }) => ({
    reason: `Solving the equations of each stratum works for every ${invariants.branches.length === 1 ? 'branch' : 'curve'}.`,
  }),
  estimate: (question) => estimateWalk(question, stratumCost(question), rootOf(question)),
  // A small branch has few strata, and few of them are hard.
  isErratic: ({ invariants }) => invariants.branches.length > 1 || invariants.delta > SMALL_DELTA,
  parts: (pass, machines) =>
    triesTurns(pass) ? [{ prefix: [], alone: false }] : subtreesOf(pass, machines, rootOf(pass)),
  counter,

  findings(question, tally) {
    const found = WALK.findings(question, tally);
    // No theorem says that strata are cells, so it vouches only for the levels that it walked.
    // On one branch, the strata past level c repeat those of level c.
    const { branches, conductor } = question.invariants;
    const walked = walkedLevel({ ...question, goal: 'z' });
    const vouched = branches.length === 1 && walked === conductor ? Infinity : walked;
    return { ...found, cellsThrough: Math.min(found.cellsThrough ?? vouched, vouched) };
  },

  strata: (curve) => new SingleStrata(simplest(curve)),
} as const satisfies WalkMethod;

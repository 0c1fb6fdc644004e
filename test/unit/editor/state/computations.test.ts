import assert from 'node:assert/strict';
import { levelsOf } from '../../../../src/algebra/series';
import { Explorer } from '../../../../src/editor/state/explorer';
import { reachOf } from '../../../../src/jobs/stages/steps';
import { UNRESOLVED } from '../../../support/curves';
import { eventually } from '../../../support/project';
import { computationsOn, ENDLESS, jobFor, queuesForSuite } from '../../../support/state';

const UNRESOLVED_STRATUM = [[13, 15, 22, 38]];

describe('computations', () => {
  const queue = queuesForSuite();
  const queues = { quick: queue(), asked: queue(), check: queue() };
  const [cusp, node, e6] = ['A2', 'x*y', 'E6'].map((text) => jobFor(text));
  let computations = computationsOn(queues);
  const kinds = (...jobs) => jobs.map((job) => computations.statusOf(job).kind).join();
  const proved = (level: number) => eventually(() => reachOf(computations.resultOf(ENDLESS)?.z) >= level, 'levels');
  beforeEach(() => (computations = computationsOn(queues)));
  afterEach(() => computations.cancel());

  it('keep a result under what it is about, whatever the name', async () => {
    const asking = computations.ask([cusp]);
    assert.equal(kinds(cusp, node), 'busy,idle');
    await asking;
    assert.deepEqual(levelsOf(computations.resultOf(jobFor('mine: A2'))!.z!.series), [[1], [1], [1, 1]]);
    assert.deepEqual([kinds(cusp), computations.hasMore(cusp), computations.activity], ['done', false, undefined]);
    assert.equal(computations.resultOf(jobFor('A2', { maxLevel: 1 })), undefined);
  });

  it('replace older quick work without calling it cancelled', async () => {
    const older = computations.startQuick([ENDLESS], [e6]);
    await Promise.all([older, computations.startQuick([cusp], [node])]);
    assert.equal(kinds(ENDLESS, e6, cusp, node), 'idle,idle,done,done');
  });

  it('do what is on show first, and leave the rest of a file once its time is up', async () => {
    void computations.startQuick([], [ENDLESS, e6]);
    computations.prefer([cusp]);
    await eventually(() => kinds(ENDLESS, cusp, e6) === 'idle,done,done', 'the others');
    computations = computationsOn(queues, { savedFile: 0 });
    await computations.startQuick([cusp], [node]);
    assert.equal(kinds(cusp, node), 'done,idle');
  });

  it('put off quick work that runs over its time', async () => {
    computations = computationsOn(queues, { quickJob: 0 });
    await computations.startQuick([ENDLESS], []);
    assert.deepEqual([kinds(ENDLESS), computations.hasMore(ENDLESS)], ['done', true]);
    assert.equal(computations.resultOf(ENDLESS)!.omissions[0].cause.code, 'notQuick');
  });

  it('cancel only the work of one file', async () => {
    const asked = computations.ask([ENDLESS], 'one');
    const quick = computations.startQuick([cusp], [node], 'other');
    computations.cancelWhere((_, origin) => origin === 'one');
    await Promise.all([asked, quick]);
    assert.equal(kinds(ENDLESS, cusp, node), 'cancelled,done,done');
    computations.prefer([ENDLESS]);
    assert.equal(computations.activity, undefined);
  });

  it('go on with a job that is asked for twice, and end one that another replaces', async () => {
    const seen = new Set<string>();
    const first = computations.ask([ENDLESS]);
    computations.onDidChange(() => seen.add(kinds(ENDLESS)));
    const second = computations.ask([ENDLESS]);
    await eventually(() => computations.resultOf(ENDLESS), 'a first stage');
    assert.deepEqual([...seen], ['busy']);
    await Promise.all([first, second, computations.ask([cusp])]);
    assert.equal(kinds(ENDLESS, cusp), 'cancelled,done');
  });

  it('say why a job was refused', async () => {
    const job = jobFor('A2', { budget: 0 });
    assert.deepEqual(await computations.askUntil([job], () => true), [job]);
    assert.match(JSON.stringify(computations.statusOf(job)), /"refused".*budget/);
  });

  it('keep a long result through a reload', async () => {
    const stored = new Map();
    await computationsOn(queues, {}, stored).ask([e6]);
    computations = computationsOn(queues, {}, stored);
    assert.equal(kinds(e6, cusp), 'done,idle');
  });

  it('check a result while its proof goes on, and keep all of it on cancelling (slow)', async () => {
    const asked = computations.ask([ENDLESS]);
    await proved(4);
    const { conjectural } = computations.resultOf(ENDLESS)!;
    await computations.check(ENDLESS, 2);
    assert.equal(kinds(ENDLESS), 'busy');
    await proved(reachOf(computations.resultOf(ENDLESS)!.z) + 1);
    computations.cancel();
    await asked;
    const kept = computations.resultOf(ENDLESS)!;
    assert.deepEqual(
      [kinds(ENDLESS), kept.verification?.outcome, kept.linkCheck?.outcome],
      ['cancelled', 'agrees', 'agrees'],
    );
    assert.ok(conjectural?.z && kept.conjectural === conjectural);
  });

  it('say that a thread ran out of memory (slow)', async () => {
    computations = computationsOn({ ...queues, asked: queue(16) });
    const job = jobFor('<3, 1000>');
    await computations.ask([job]);
    assert.deepEqual(computations.statusOf(job), { kind: 'failed', message: 'The computation ran out of memory.' });
  });

  it('give an unknown in the tree the name that it has in the series (slow)', async () => {
    const job = jobFor(UNRESOLVED, { maxLevel: 5, refined: false });
    await computations.ask([job]);
    const { unknowns } = computations.resultOf(job)!;
    // Another name stands first, so that a node that began again at X1 would show.
    const [piece] = Object.values(unknowns!);
    const renamed = { X1: { ...piece, stratum: [[1]] }, X2: piece };
    Object.assign(computations.resultOf(job)!, { unknowns: renamed });
    const explorer = new Explorer(queues.quick, computations);
    const { nodes, target } = await explorer.path(job, UNRESOLVED_STRATUM);
    const { detail } = await explorer.describe(job, UNRESOLVED_STRATUM);
    assert.deepEqual(nodes.find(({ id }) => id === target)!.class, detail.class);
    assert.deepEqual(Object.keys((detail.class as any).unknowns), ['X2']);
  });
});

import { failureOf } from '../jobs/failure';
import { Refusal } from '../refusals/refusal';
import { parseArguments, type Arguments } from './arguments';
import { isServing, serve } from './computer';
import { StandardOutput } from './output';
import { needsRestart, prepareExit, restart, statusAfter, type Signal } from './process';
import { printResults } from './run';
import { printShard } from './shard';
import { expanded, unquoted } from './shell';
import { mergeInput, readInput } from './sources';
import { Terminal } from './terminal';
import { usage } from './usage';

const PROGRAM = 'hilbert-zeta';

/** Returns the signal that cut it short, if one did. */
async function execute(args: Arguments, terminal: Terminal): Promise<Signal | undefined> {
  const { command, options, shard, threads } = args;
  if (command === 'help' || command === 'version') {
    terminal.output.writeLast(command === 'help' ? usage() : `${VERSION}\n`);
    return undefined;
  }
  const inputs = await expanded(args.inputs);
  const input = await (command === 'merge' ? mergeInput(inputs, options) : readInput(inputs, options, terminal));
  if (!shard) return printResults(input, args, terminal);
  await printShard(input.items, shard, threads, terminal);
  return undefined;
}

async function main(): Promise<number> {
  if (needsRestart()) return restart();
  // A reader such as `head` may close the pipe early.
  const output = new StandardOutput((error) => {
    if (error.code !== 'EPIPE') terminal.problem(PROGRAM, `Cannot write the output: ${error.message}`);
    void prepareExit().then(() => process.exit(1));
  });
  const terminal = new Terminal(output);
  let args: Arguments;
  try {
    args = parseArguments(unquoted(process.argv.slice(2)));
  } catch (error) {
    terminal.problem(
      PROGRAM,
      `${failureOf(error).message.replace(/\s*(\n|To specify).*/s, '')} See ${PROGRAM} --help.`,
    );
    return 2;
  }
  let signal: Signal | undefined;
  try {
    signal = await execute(args, terminal);
  } catch (error) {
    terminal.problem(PROGRAM, `${error instanceof Refusal ? '' : 'Failed: '}${failureOf(error).message}`);
  }
  await prepareExit();
  return signal ? statusAfter(signal) : terminal.failed ? 1 : 0;
}

if (isServing()) void serve();
else void main().then((status) => (process.exitCode = status));

import kernelBytes from 'link-kernel';
import { sum } from '../../algebra/integers';
import { instantiate, newMemory } from '../kernel';
import { SLOT_BYTES } from './formula/program';

/** The exports of `assembly/kernel.ts`. */
export interface Kernel {
  setPrime(p: number): void;
  run(code: number, end: number): void;
  prepare(nodes: number, size: number, matrices: number, characters: boolean): void;
  interpolateStrip(strip: number, size: number): void;
  interpolateSymmetric(list: number, size: number, scratch: number): void;
}

/** A kernel, and a memory with regions of the sizes asked for. The first is at address 0. */
interface Workspace {
  readonly kernel: Kernel;
  readonly memory: ArrayBuffer;
  readonly addresses: readonly number[];
}

export function workspaceOf(regionBytes: readonly number[]): Workspace {
  const sizes = regionBytes.map((bytes) => SLOT_BYTES * Math.ceil(bytes / SLOT_BYTES));
  const pages = Math.ceil(sum(sizes) / 2 ** 16);
  // One that could grow would reserve 4 GB of addresses, even where `ulimit -v` makes them scarce.
  const memory = newMemory({ initial: pages, maximum: pages });
  return {
    kernel: instantiate(kernelBytes, memory) as Kernel,
    memory: memory.buffer,
    addresses: sizes.map((_, i) => sum(sizes.slice(0, i))),
  };
}

// The methods' WebAssembly kernels, and their memory.
import { Refusal } from '../refusals/refusal';

/** Clearing a larger memory would take longer than getting a new one. */
const MAX_SPARE_BYTES = 2 ** 21;

const compiled = new WeakMap<Uint8Array, WebAssembly.Module>();
/** Getting a memory, and collecting it, takes longer than the walk of a small curve. */
let spare: WebAssembly.Memory | undefined;

/** A fresh instance of a method's kernel. */
export function instantiate(
  bytes: Uint8Array<ArrayBuffer>,
  memory: WebAssembly.Memory,
  imports?: WebAssembly.Imports,
): unknown {
  const module = compiled.get(bytes) ?? new WebAssembly.Module(bytes);
  compiled.set(bytes, module);
  return new WebAssembly.Instance(module, { ...imports, env: { memory } }).exports;
}

/** Each reserves 10 GB of addresses, which `ulimit -v` may forbid. So the spare one must not stand in its way. */
export function newMemory(pages: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  spare = undefined;
  try {
    return new WebAssembly.Memory(pages);
  } catch (error) {
    throw error instanceof RangeError ? new Refusal('addressSpace') : error;
  }
}

/** Zeroed memory that can grow. */
export function borrowMemory(): WebAssembly.Memory {
  const memory = spare;
  if (!memory) return newMemory({ initial: 1 });
  spare = undefined;
  new Uint8Array(memory.buffer).fill(0);
  return memory;
}

/** The kernel that had it must never run again. */
export function returnMemory(memory: WebAssembly.Memory): void {
  if (memory.buffer.byteLength <= MAX_SPARE_BYTES) spare = memory;
}

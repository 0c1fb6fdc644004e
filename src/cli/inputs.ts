import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { Refusal } from '../refusals/refusal';
import { MAX_FILE_SIZE } from '../sgrp/document';
import { decode, type Decoded } from '../sgrp/syntax/bytes';
import { looksLikeFile } from './shell';

const MAX_JSON_SIZE = 2 ** 28;
const CHUNK_BYTES = 2 ** 16;

export function isJson(text: string): boolean {
  return /^\s*\{\s*"/.test(text);
}

/** An argument is a file if there is one by that name, or if it ends like a file name. */
export function isFile(argument: string): boolean {
  return argument === '-' || looksLikeFile(argument) || existsSync(argument);
}

/** A stream would take longer to load than most files take to read. */
function* chunksOf(path: string): Generator<Buffer> {
  const [file, room] = [openSync(path, 'r'), Buffer.allocUnsafe(CHUNK_BYTES)];
  try {
    for (let size; (size = readSync(file, room)) > 0;) yield Buffer.from(room.subarray(0, size));
  } finally {
    closeSync(file);
  }
}

/** Stops reading as soon as the file is past its limit. `-` is standard input. */
export async function readFile(path: string): Promise<Decoded> {
  const chunks: Buffer[] = [];
  let [size, limit] = [0, MAX_FILE_SIZE];
  try {
    for await (const chunk of path === '-' ? (process.stdin as AsyncIterable<Buffer>) : chunksOf(path)) {
      if (size === 0 && isJson(decode(chunk.subarray(0, 64)).text)) limit = MAX_JSON_SIZE;
      chunks.push(chunk);
      if ((size += chunk.length) > limit) throw new Refusal('fileLimit', limit === MAX_JSON_SIZE);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal('unreadable', code, message);
  }
  return decode(Buffer.concat(chunks));
}

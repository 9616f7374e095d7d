import { readFile, stat } from 'node:fs/promises';
import { PolyhedraError } from '../errors';
import { decode } from '../format/decode';
import { checkFileSize } from '../format/limits';
import { fileFailure } from './system-errors';

/** The text of an ordinary file. A pipe or a device could keep the editor waiting for ever. */
export async function readTextFile(path: string): Promise<string> {
  try {
    const status = await stat(path);
    if (!status.isFile()) throw new PolyhedraError('usage', `${path} is not an ordinary file.`);
    checkFileSize(status.size);
    return decode(await readFile(path));
  } catch (error) {
    throw fileFailure('read', path, error);
  }
}

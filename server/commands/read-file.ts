// Files that the client has not opened. Those of a virtual workspace are on no disk, so our client reads them.
import { existsSync } from 'node:fs';
import { URI } from 'vscode-uri';
import { PolyhedraError } from '../../engine/errors';
import { decode } from '../../engine/format/decode';
import { readTextFile } from '../../engine/host/read-text';
import type { Context } from '../context';
import { READ_FILE_REQUEST } from './protocol';

export async function readClosedFile(context: Context, uri: URI): Promise<string> {
  const text = uri.scheme === 'file' ? await readTextFile(uri.fsPath) : await readFromClient(context, uri);
  if (text === undefined)
    throw new PolyhedraError('usage', `${uri.path} is neither open nor a file on disk.`);
  return text;
}

export async function readIfPresent(context: Context, uri: URI): Promise<string | undefined> {
  if (uri.scheme !== 'file') return readFromClient(context, uri);
  return existsSync(uri.fsPath) ? readTextFile(uri.fsPath) : undefined;
}

async function readFromClient({ connection, richClient }: Context, uri: URI): Promise<string | undefined> {
  if (!richClient || uri.scheme === 'untitled') return undefined;
  const base64 = await connection
    .sendRequest<string | null>(READ_FILE_REQUEST, { uri: uri.toString() })
    .catch((error: Error) => {
      throw new PolyhedraError('usage', `Cannot read ${uri.path}: ${error.message}`);
    });
  return base64 === null ? undefined : decode(Buffer.from(base64, 'base64'));
}

import { stat } from 'node:fs/promises';
import { URI } from 'vscode-uri';
import { PolyhedraError } from '../../engine/errors';
import { JobProcess } from '../../engine/host/jobs/job-process';
import type { TableSource } from '../../engine/background/table-jobs';
import type { Origin } from '../../engine/preview/recall';
import type { TableAnswer } from '../../engine/table/view';
import { fileNameOf, JOB_SCRIPT, type Context } from '../context';
import { askedBudgetOf } from '../preview/previews';
import {
  CLOSE_TABLE_NOTIFICATION,
  TABLE_COMMAND,
  TABLE_REQUEST,
  type TableParameters,
  type TableReply,
} from './protocol';

/** Serves each document's table from a process that holds its rows, so that this thread only passes pages on. */
export function registerTables(context: Context): void {
  // A file of orbits is no whole set, so this is the one command that it has.
  context.codeLenses.add((document) =>
    context.parsed(document).blocks.flatMap(({ isUpToSymmetry, range: { start } }, block) => {
      const command = {
        title: 'Show as table',
        command: TABLE_COMMAND,
        arguments: [document.uri, { block }],
      };
      return isUpToSymmetry && context.richClient ? { range: { start, end: start }, command } : [];
    }),
  );
  const tables = new Map<string, OpenTable>();
  context.connection.onRequest<TableReply, void>(TABLE_REQUEST, (parameters: TableParameters) => {
    const table = tables.get(parameters.uri) ?? new OpenTable(context);
    tables.set(parameters.uri, table);
    return table.ask(parameters);
  });
  context.connection.onNotification(CLOSE_TABLE_NOTIFICATION, ({ uri }: { uri: string }) => {
    tables.get(uri)?.close();
    tables.delete(uri);
  });
}

class OpenTable {
  private process?: JobProcess;
  /** Tells the text that the process holds from any other. */
  private stamp?: string;
  private block?: number;
  private origin?: Origin;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(private readonly context: Context) {}

  ask(parameters: TableParameters): Promise<TableReply> {
    const reply = this.queue
      .then(() => this.answer(parameters))
      .catch((error: unknown) => ({
        problem: error instanceof PolyhedraError ? error.message : String(error),
      }));
    this.queue = reply;
    return reply;
  }

  close(): void {
    this.isClosed = true;
    this.process?.end();
  }

  private async answer({ uri, block, question }: TableParameters): Promise<TableReply> {
    const { context } = this;
    const current = await currentText(context, uri, block);
    if (this.isClosed) return { problem: 'The table is closed.' };
    if (!this.process?.alive) [this.process, this.stamp] = [new JobProcess(JOB_SCRIPT, Infinity), undefined];
    const { process } = this;
    // An unsaved document that was closed leaves its table as it was.
    if (!current && this.stamp === undefined) return { problem: `${fileNameOf(uri)} is closed.` };
    if (current && (current.stamp !== this.stamp || block !== this.block)) {
      this.stamp = undefined;
      const digest = (await process.run('readTable', current.source, {})) as string;
      this.origin = context.knownResults.withDigest(digest)?.origin;
      await process.run('startTable', { origin: this.origin, limits: askedBudgetOf(context) }, {});
      [this.stamp, this.block] = [current.stamp, block];
    }
    const answer = (await process.run('askTable', question, {})) as TableAnswer;
    return { answer, source: question.kind === 'places' ? this.sourceDocument() : undefined };
  }

  private sourceDocument(): string | undefined {
    const source = this.origin?.source;
    const same = this.context.documents.all().filter((document) => document.getText() === source?.text);
    return (same.find(({ uri }) => fileNameOf(uri) === source?.name) ?? same.at(0))?.uri;
  }
}

async function currentText(
  context: Context,
  uri: string,
  block: number,
): Promise<{ stamp: string; source: TableSource } | undefined> {
  const name = fileNameOf(uri);
  const document = context.documents.get(uri);
  if (document) {
    const text = document.getText();
    return { stamp: text, source: { name, block, text } };
  }
  const { scheme, fsPath: path } = URI.parse(uri);
  if (scheme !== 'file') return undefined;
  const status = await stat(path).catch(() => undefined);
  return { stamp: `${status?.mtimeMs} ${status?.size}`, source: { name, block, path } };
}

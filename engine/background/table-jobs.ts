// A table has a process of its own, which holds its rows from one job to the next.
import { PolyhedraError } from '../errors';
import type { Block } from '../format/block';
import { parse } from '../format/parse';
import type { JobOptions } from '../host/jobs/messages';
import { readTextFile } from '../host/read-text';
import { InputErrors } from '../operations/load';
import type { Origin } from '../preview/recall';
import type { Limits } from '../run';
import { Table } from '../table/table';
import type { TableAnswer, TableQuestion } from '../table/view';
import { digestOf } from './digest';

let held: { readonly key: string; readonly block: Block; table?: Table } | undefined;

export type TableSource = { readonly name: string; readonly block: number } & (
  { readonly text: string } | { readonly path: string }
);

export const tableHandlers = {
  /** Gives the text's digest, by which the server knows whether it is a result of ours. */
  async readTable(source: TableSource): Promise<string> {
    const text = 'text' in source ? source.text : await readTextFile(source.path);
    const digest = digestOf(text);
    const key = `${source.block} ${digest}`;
    // A file that is opened, saved or closed keeps what the searches have found.
    if (held?.key === key) return digest;
    held?.table?.end();
    held = undefined;
    const { blocks, findings } = parse(text, { fileName: source.name });
    const chosen = blocks.at(Math.min(source.block, blocks.length - 1));
    const errors = chosen?.errors ?? findings;
    if (errors.length > 0) throw new InputErrors(source.name, errors);
    if (!chosen) throw new PolyhedraError('input', `${source.name} has no rows to show.`);
    held = { key, block: chosen };
    return digest;
  },
  /** @param limits Of the searches that nobody has asked for. */
  startTable({ origin, limits }: { origin?: Origin; limits: Limits }): Promise<void> {
    if (held) held.table ??= new Table(held.block, origin, limits);
    return Promise.resolve();
  },
  askTable(question: TableQuestion, { run }: JobOptions): Promise<TableAnswer> {
    if (!held?.table) throw new Error('No table is open.');
    return held.table.answer(question, run);
  },
};

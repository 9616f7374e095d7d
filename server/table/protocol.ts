// The messages of "Show as table".
import type { TableAnswer, TableQuestion } from '../../engine/table/view';
import type { BlockAddress } from '../preview/protocol';

export const TABLE_COMMAND = 'polyhedra.showTable';

/** Client to server, with `TableParameters`. Gives a `TableReply`. A document that is not open is read from the disk. */
export const TABLE_REQUEST = 'polyhedra/table';

export interface TableParameters extends BlockAddress {
  readonly question: TableQuestion;
}

/** `source` is the open document that a result came from, as long as it has the text that it had then. */
export type TableReply =
  { readonly answer: TableAnswer; readonly source?: string } | { readonly problem: string };

/** Client to server, with `{ uri }`: nobody looks at that document's table any more. */
export const CLOSE_TABLE_NOTIFICATION = 'polyhedra/closeTable';

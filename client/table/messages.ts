// What the table's webview and its panel say to each other.
import type { TableQuestion } from '../../engine/table/view';
import type { BlockAddress, TableReply } from '../../server/protocol';

export type ToTable =
  /** The block is another, or its text has changed. The webview keeps the address for a reload. */
  | { readonly type: 'show'; readonly address: BlockAddress; readonly decimals: number }
  | { readonly type: 'reply'; readonly id: number; readonly reply: TableReply };

export type FromTable =
  | { readonly type: 'ready' }
  | { readonly type: 'unmark' }
  /** The panel also acts on the answer: it marks places or goes there, and puts a copy on the clipboard. */
  | { readonly type: 'ask'; readonly id: number; readonly question: TableQuestion; readonly goes?: boolean };

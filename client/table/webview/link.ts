// The webview's line to its panel, and what it keeps while it is hidden.
import type { Arrangement, QuestionKind, TableQuestion, TableQuestions } from '../../../engine/table/view';
import type { BlockAddress, TableReply } from '../../../server/protocol';
import type { FromTable, ToTable } from '../messages';

export interface State {
  address?: BlockAddress;
  arrangement: Arrangement;
  isDecimal: boolean;
  /** The position at the top. */
  top: number;
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromTable): void;
  getState(): State | undefined;
  setState(state: State): void;
};

export const editor = acquireVsCodeApi();

const waiting = new Map<number, (reply: TableReply) => void>();
let lastId = 0;

window.addEventListener('message', ({ data }: MessageEvent<ToTable>) => {
  if (data.type !== 'reply') return;
  waiting.get(data.id)?.(data.reply);
  waiting.delete(data.id);
});

/** Rejects with the server's words. */
export function ask<Kind extends QuestionKind>(
  kind: Kind,
  input: TableQuestions[Kind]['input'],
  goes?: boolean,
): Promise<TableQuestions[Kind]['output']> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, (reply) =>
      'answer' in reply ? resolve(reply.answer) : reject(new Error(reply.problem)),
    );
    editor.postMessage({ type: 'ask', id: lastId, question: { kind, ...input } as TableQuestion, goes });
  });
}

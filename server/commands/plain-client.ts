import { URI } from 'vscode-uri';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import type { Context } from '../context';
import type { CommandResult } from './protocol';
import { saveForViewing } from './result-files';

/** Shows a result by standard LSP alone, for a client that ignores what a command returns. */
export async function showInPlainClient(
  { connection, capabilities }: Context,
  result: CommandResult,
): Promise<CommandResult> {
  const tell = (type: MessageType, message: string): void => {
    connection.sendNotification(ShowMessageNotification.type, { type, message }).catch(() => {});
  };
  result.warnings.forEach((warning) => tell(MessageType.Warning, warning));
  const isLarge = result.outputs[0].path !== undefined;
  const outputs = isLarge ? result.outputs : await saveForViewing(result.base, result.outputs);
  const paths = outputs.flatMap((output) => output.path ?? []);

  const canShow = !isLarge && capabilities.window?.showDocument?.support;
  if (canShow) {
    connection.window.showDocument({ uri: URI.file(paths[0]).toString(), takeFocus: true }).catch(() => {});
  }
  const where = canShow && paths.length === 1 ? '' : `. Written to ${paths.join(', ')}`;
  tell(MessageType.Info, result.summary + where);
  return { ...result, outputs };
}

import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { TABLE_COMMAND, type BlockAddress } from '../../server/protocol';
import { editorsOf } from '../current-file';
import { onBlock } from '../preview/ask';
import { TablePanel } from './table-panel';

const VIEW_TYPE = 'polyhedra.table';

/** Each file has one table. */
export function activateTables(extension: vscode.ExtensionContext, client: LanguageClient): void {
  const tables = new Set<TablePanel>();
  const tableOf = ({ uri }: BlockAddress): TablePanel | undefined =>
    [...tables].find((table) => table.isFor(uri));
  const adopt = (panel: vscode.WebviewPanel, address: BlockAddress): void => {
    tableOf(address)?.panel.dispose();
    const table = new TablePanel(panel, address, client, extension.extensionUri);
    tables.add(table);
    panel.onDidDispose(() => tables.delete(table));
  };
  extension.subscriptions.push(
    onBlock(client, TABLE_COMMAND, (address) => {
      const open = tableOf(address);
      if (open) return open.turnTo(address);
      adopt(vscode.window.createWebviewPanel(VIEW_TYPE, '', columnFor(address)), address);
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state?: { address?: BlockAddress }) {
        if (state?.address) adopt(panel, state.address);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
  );
}

/** A result stands beside its source already. Its table covers it, so that the source stays in sight. */
function columnFor({ uri }: BlockAddress): vscode.ViewColumn {
  const column = editorsOf(uri).at(0)?.viewColumn ?? vscode.ViewColumn.One;
  return column > vscode.ViewColumn.One ? column : vscode.ViewColumn.Two;
}

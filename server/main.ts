// The entry of the language server, dist/server.js.
import { createConnection, TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver/node';
import type { InitializeResult } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../package.json';
import { registerCommands } from './commands';
import { Context } from './context';
import { registerFeatures } from './features';
import { registerPreviews } from './preview';
import { registerTables } from './table';

const namesTransport = process.argv.some((flag) => /^--(stdio|node-ipc|socket|pipe)\b/.test(flag));
const connection = namesTransport ? createConnection() : createConnection(process.stdin, process.stdout);
const documents = new TextDocuments(TextDocument);

connection.onInitialize((parameters): InitializeResult => {
  const context = new Context(connection, documents, parameters);
  registerTables(context);
  connection.onInitialized(() => void context.settings.watch());
  return {
    serverInfo: { name: 'polyhedra', version },
    capabilities: {
      textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
      codeLensProvider: { resolveProvider: false },
      // In the order of their code lenses.
      ...registerCommands(context),
      ...registerPreviews(context),
      ...registerFeatures(context),
    },
  };
});

// An orderly exit removes temporary files.
for (const signal of ['SIGTERM', 'SIGHUP', 'SIGINT']) process.on(signal, () => process.exit(1));

documents.listen(connection);
connection.listen();

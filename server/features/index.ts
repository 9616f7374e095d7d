import type { ServerCapabilities, TextDocumentIdentifier } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ParsedFile } from '../../engine/format/parse';
import type { Context } from '../context';
import { completion } from './completion';
import { definition } from './definition';
import { registerFindings } from './findings';
import { formatting } from './formatting';
import { hover } from './hover';
import { folding, outline } from './outline';

/** Connects the editing features, each a plain function of a parsed file, to their LSP requests. */
export function registerFeatures(context: Context): ServerCapabilities {
  const { connection, documents } = context;
  const supported = context.capabilities.textDocument;
  const onFile =
    <Request extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (file: ParsedFile, request: Request, document: TextDocument) => Result | undefined,
    ) =>
    (request: Request): Result | null => {
      const document = documents.get(request.textDocument.uri);
      return (document && answer(context.parsed(document), request, document)) ?? null;
    };

  const support = {
    placeholders: supported?.completion?.completionItem?.snippetSupport,
    wantsTemplates: !context.richClient,
  };
  connection.onHover(
    onFile((file, { position }, document) =>
      hover(file, position, (block, row) => context.rowsAlike?.(document, file.blocks.indexOf(block), row)),
    ),
  );
  connection.onCompletion(onFile((file, { position }) => completion(file, position, support)));
  connection.onDocumentFormatting(onFile(formatting));
  connection.onFoldingRanges(onFile(folding));
  connection.onDefinition(
    onFile((file, { textDocument: { uri }, position }) => {
      const range = definition(file, position);
      return range && { uri, range };
    }),
  );
  connection.onDocumentSymbol(
    onFile((file, { textDocument: { uri } }) =>
      supported?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outline(file)
        : outline(file).map(({ name, kind, range }) => ({ name, kind, location: { uri, range } })),
    ),
  );
  return {
    hoverProvider: true,
    completionProvider: {},
    documentFormattingProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    documentSymbolProvider: true,
    ...registerFindings(context),
  };
}

import type { InlayHint, Range, ServerCapabilities } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Context } from '../context';
import { ghostsOf } from './ghosts';
import { rowHints } from './hints';
import { circumstancesOf, summaryLenses } from './lenses';
import { Previews } from './previews';
import { GHOSTS, type Ghost, type GhostsParameters } from './protocol';
import { answerRequests } from './requests';
import { Symmetries } from './symmetries';

/** Shows each file's result in the file itself, and serves its picture. */
export function registerPreviews(context: Context): ServerCapabilities {
  const { codeLenses, connection, documents, richClient, settings } = context;
  const previews = new Previews(context);
  context.finishedPreview = (task) => previews.finished(task);
  answerRequests(context, previews);
  const symmetries = new Symmetries(context, previews);
  context.rowsAlike = (document, block, row) => symmetries.rowsAlike(document, block, row);

  codeLenses.add((document) =>
    summaryLenses(context.parsed(document).blocks, previews.of(document), {
      uri: document.uri,
      richClient,
      geometryOf: (block) => context.provedGeometry?.(document, block),
      ...circumstancesOf(context),
    }),
  );
  codeLenses.add((document) => symmetries.lenses(document));

  const ghosts = (document: TextDocument): Ghost[] => {
    const known = previews.of(document);
    const most = settings.get('preview.resultRows');
    const kindsOf = (block: number): string | undefined => symmetries.ghostText(document, block, most);
    return known.length > 0 ? ghostsOf(context.parsed(document).blocks, known, most, kindsOf) : [];
  };

  const hints = (document: TextDocument, range: Range): InlayHint[] => {
    const { blocks } = context.parsed(document);
    const known = previews.of(document);
    const wanted = settings.get('preview.rowHints');
    // Our own client draws ghost text. For the others it is one more hint.
    const atEnds = (richClient ? [] : ghosts(document))
      .filter(({ line }) => line >= range.start.line && line <= range.end.line)
      .map(({ block, text }) => ({ position: blocks[block].endRange.end, label: text, paddingLeft: true }));
    return [
      ...blocks.flatMap((block, index) => rowHints(block, known[index]?.roles, range, wanted)),
      ...atEnds,
    ];
  };
  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const document = documents.get(textDocument.uri);
    return document && settings.get('preview.enabled') ? hints(document, range) : [];
  });

  context.jobs.on('busy', () => codeLenses.refresh());
  const announce = (document: TextDocument): void => {
    const { uri, version } = document;
    if (richClient)
      void connection.sendNotification(GHOSTS, {
        uri,
        version,
        ghosts: ghosts(document),
      } satisfies GhostsParameters);
    codeLenses.refresh();
    if (context.capabilities.workspace?.inlayHint?.refreshSupport)
      connection.languages.inlayHint.refresh().catch(() => {});
  };
  previews.onDidChange(announce);
  symmetries.onDidChange(announce);
  return { inlayHintProvider: true };
}

// Everything that the VS Code client and the server say to each other beyond standard LSP.

export * from './commands/protocol';
export * from './common-protocol';
export * from './features/protocol';
export * from './preview/protocol';
export * from './table/protocol';

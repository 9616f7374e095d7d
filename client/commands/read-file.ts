import * as vscode from 'vscode';
import { checkFileSize } from '../../engine/format/limits';

/** Answers the server's `READ_FILE_REQUEST`. */
export async function readFileForServer(file: { uri: string }): Promise<string | null> {
  const uri = vscode.Uri.parse(file.uri);
  try {
    checkFileSize((await vscode.workspace.fs.stat(uri)).size);
    return Buffer.from(await vscode.workspace.fs.readFile(uri)).toString('base64');
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return null;
    throw error;
  }
}

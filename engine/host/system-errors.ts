import { PolyhedraError } from '../errors';

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'it names a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};
const LIMITS = ['EDQUOT', 'EFBIG', 'ENOSPC'];

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failed system call in plain words. Any other error is returned as it is. */
export function fileFailure(action: string, path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  const code = codeOf(error) ?? '';
  const kind = LIMITS.includes(code) ? 'limit' : 'usage';
  return new PolyhedraError(kind, `Cannot ${action} ${path}: ${CAUSES[code] ?? error.message}.`);
}

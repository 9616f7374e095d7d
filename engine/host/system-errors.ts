import { PolyhedraError } from '../errors';

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission denied',
  EBUSY: 'another program is using it',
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

/** Windows reports a rename that another program is in the way of as a lack of permission. */
export function isHeld(error: unknown): boolean {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return code === 'EBUSY' || (syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'));
}

export function causeOf(error: unknown): string {
  if (isHeld(error) && codeOf(error) !== 'EBUSY') return 'another program is using it, or it is protected';
  return CAUSES[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** A failed system call in plain words. Any other error is returned as it is. */
export function fileFailure(action: string, path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  const kind = LIMITS.includes(codeOf(error) ?? '') ? 'limit' : 'usage';
  return new PolyhedraError(kind, `Cannot ${action} ${path}: ${causeOf(error)}.`);
}

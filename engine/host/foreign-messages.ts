// Facts that V8 and the launchers of MPI give only as sentences.

/** V8 refuses an oversized string, array, map or number with a RangeError. */
export function saysTooLarge(errorMessage: string): boolean {
  return /Invalid (string|(typed )?array) length|allocation failed|maximum size|Maximum BigInt|out of memory/i.test(
    errorMessage,
  );
}

export function saysHeapIsFull(standardError: string): boolean {
  return /out of memory/i.test(standardError);
}

/** The line in which Node names the error that ended a process. */
export function uncaughtErrorIn(standardError: string): string | undefined {
  return /^\w*Error\b.*/m.exec(standardError)?.[0];
}

export function saysProgramIsMissing(launcherOutput: string): boolean {
  return /unable to (find|launch)|could not access or execute|execvp error|execve\(\)/i.test(launcherOutput);
}

export function saysHostFailed(launcherOutput: string): boolean {
  return /lost communication with a remote daemon|unable to reliably start one or more daemons/.test(
    launcherOutput,
  );
}

/** The host with which Open MPI says that it has lost contact. */
export function lostHostIn(launcherOutput: string): string | undefined {
  return /Remote daemon:.*? on node (\S+)/.exec(launcherOutput)?.[1];
}

export function saysFileIsMissing(mplrsOutput: string): boolean {
  return /Unable to open \S+ for (reading|writing)/.test(mplrsOutput);
}

/** How many ranks mplrs says that it has. */
export function ranksIn(launcherOutput: string): number | undefined {
  const count = /(\d+) processes/.exec(launcherOutput)?.[1];
  return count === undefined ? undefined : Number(count);
}

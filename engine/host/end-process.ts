/** Whatever still keeps the process alive gets this long. */
const MILLISECONDS_TO_DRAIN = 1000;

/**
 * `process.exit` is the quickest way out, but not a safe one while code is being compiled in the background.
 * Node 24 can then wait for ever on the compiler, and on Windows Node 23 and later abort (nodejs/node#56645).
 * There the process runs out of work instead.
 */
export function endProcess(status = 0): void {
  if (process.platform !== 'win32' && parseInt(process.versions.node) <= 22) process.exit(status);
  process.exitCode = status;
  setTimeout(() => process.exit(), MILLISECONDS_TO_DRAIN).unref();
}

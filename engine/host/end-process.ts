/** On Windows, whatever still keeps the process alive gets this long. */
const MILLISECONDS_TO_DRAIN = 1000;

/**
 * `process.exit` is the quickest way out. But on Windows it aborts Node 23 and later while WebAssembly is
 * still being compiled in the background (nodejs/node#56645), so there the process runs out of work instead.
 */
export function endProcess(status = 0): void {
  if (process.platform !== 'win32') process.exit(status);
  process.exitCode = status;
  setTimeout(() => process.exit(), MILLISECONDS_TO_DRAIN).unref();
}

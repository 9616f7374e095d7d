const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Left alone, a signal ends the process at once, which is best while there is nothing to tidy.
 * After `defer`, it cancels the work instead, and takes its effect in `release`.
 */
export class Interruptions {
  private controller: AbortController | undefined;
  private received: NodeJS.Signals | undefined;
  private isDeferring = false;

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  defer(): void {
    if (!this.isDeferring) for (const name of SIGNALS) process.once(name, this.receive);
    this.isDeferring = true;
  }

  release(): void {
    if (this.isDeferring) for (const name of SIGNALS) process.off(name, this.receive);
    this.isDeferring = false;
    // Windows has no death by a signal. There, the status of cancelled work says the same.
    if (this.received && process.platform !== 'win32') process.kill(process.pid, this.received);
  }

  private readonly receive = (name: NodeJS.Signals): void => {
    this.received = name;
    this.controller?.abort();
  };
}

/** How mplrs is started: `launcher launcherArguments… program INPUT OUTPUT`, never through a shell. */
export interface MplrsOptions {
  /** Default `mpirun`. */
  readonly launcher?: string;
  /** They replace the default ones, which give the ranks and the host file. `{ranks}` stands for the count. */
  readonly launcherArguments?: readonly string[];
  /** At least 3. Default: the machine's cores plus the two ranks that only keep books. */
  readonly ranks?: number;
  readonly hostFile?: string;
  /** Default `mplrs`. */
  readonly program?: string;
  /** Where the job's files go; on a cluster, a folder that all nodes see. Default: the temporary folder. */
  readonly directory?: string;
}

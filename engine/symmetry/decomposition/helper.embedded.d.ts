/** helper.program.ts as text, written by scripts/build-programs.ts. */
export const source: string;

/** The compiled kernel. `npm run build` writes the module that this file describes. */
export const kernelBase64: string;

/** Text that Markdown shows as it is. The backslashes also keep an address from becoming a link, and `$(…)` an icon. */
export function asText(text: string): string {
  return text.replace(/[\\`*_~[\]<>&|$@!#:]|(?<=www)\./gi, '\\$&');
}

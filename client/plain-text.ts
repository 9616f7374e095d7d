/** Notifications and prompts turn `[label](command:…)` into a link. A word joiner keeps it text. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u2060(');
}

/** Pick lists turn `$(name)` into an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

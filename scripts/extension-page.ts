// The extension's page in VS Code loads only `https:` and `data:` pictures, and opens no relative link.
import fs from 'node:fs';
import path from 'node:path';

const PICTURE_TYPES: Partial<Record<string, string>> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
};

/** The Markdown with its pictures inside it. It throws at anything that would not work on that page. */
export function extensionPage(markdown: string, folder: string): string {
  const refuse = (what: string): never => {
    throw new Error(`The extension's page cannot have ${what}.`);
  };
  const unchecked = /<(?:a|img)\b.*|^ *\[.+\]:.*/im.exec(markdown);
  if (unchecked) refuse(`${unchecked[0]}: write it as [text](address)`);
  const anchors = [...markdown.matchAll(/^#+ (.+)/gm)].map(([, heading]) => anchorOf(heading));

  const withPictures = markdown.replace(/(!\[[^\]]*\])\(([^)]*)\)/g, (_, label: string, file: string) => {
    const type =
      PICTURE_TYPES[path.extname(file)] ?? refuse(`the picture ${file}: it takes PNG, JPEG and GIF`);
    return `${label}(data:${type};base64,${fs.readFileSync(path.join(folder, file), 'base64')})`;
  });
  for (const [, address] of withPictures.matchAll(/\]\((?!data:image)([^)]*)\)/g)) {
    if (!address.startsWith('https://') && !anchors.includes(address)) refuse(`a link to ${address}`);
  }
  return withPictures;
}

function anchorOf(heading: string): string {
  return `#${heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-')}`;
}

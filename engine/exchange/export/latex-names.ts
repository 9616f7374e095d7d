// A variable's name in LaTeX's mathematics, where it must stay text.

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega';
const SYMBOLS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

/** x1 is x_{1}, and α is \alpha. A longer name is a word, after a thin space. */
export function latexName(name: string): string {
  const [, letter, index] = /^([A-Za-zα-ξπ-ω])(?:_?(\d+)|\[([\d,]+)\])?$/.exec(name)?.filter(Boolean) ?? [];
  if (letter) return `${greekCommand(letter) ?? letter}${index ? `_{${index}}` : ''}`;
  if (/^[A-Za-z]+$/.test(name)) return `\\,\\mathit{${name}}`;
  return `\\,\\mbox{\\textit{${name.replace(/[\s\p{C}]/gu, ' ').replace(/[\\^~<>|{}#$%&_α-ξπ-ω]/g, escapedForLatex)}}}`;
}

function greekCommand(letter: string): string | undefined {
  const word: string | undefined = GREEK.split(' ')[letter.charCodeAt(0) - 'α'.charCodeAt(0)];
  return word && `\\${word}`;
}

function escapedForLatex(character: string): string {
  const greek = greekCommand(character);
  if (greek) return `$${greek}$`;
  return character in SYMBOLS ? `\\${SYMBOLS[character]}{}` : `\\${character}`;
}

// Compares what a sample of the docs prints with its `// =>` comments. CONTRIBUTING.md has the rules.

/** A wildcard, a number that is not the end of a name such as float32, a name, or one character. */
const TOKEN = /\.\.\.|-?\d+(?:\.(?!\.\.)\d*)?(?:e[+-]?\d+)?|[a-z_]\w*|[^\s'"]/gi;

const tokens = (text: string) => text.match(TOKEN) ?? [];

/** Whether two tokens are the same, or are numbers that agree to the decimals of the first. */
function agree(claimed: string, printed: string) {
  const number = /^-?\d+(?:\.(\d*))?(?:e(.*))?$/i.exec(claimed);
  if (!number) return claimed === printed;
  const [, decimals = '', exponent] = number;
  const lastDigit = decimals || exponent ? 10 ** (Number(exponent ?? 0) - decimals.length) : 0;
  return Math.abs(Number(claimed) - Number(printed)) <= lastDigit / 2;
}

/** The text of a sample's `// =>` comments, one to a line. */
export const claimedOutput = (code: string) =>
  [...code.matchAll(/\/\/ =>(.*)$/gm)].map(([, text]) => text.trim()).join('\n');

/** Whether `claimed` accounts for all of `printed`. */
export function matchesOutput(claimed: string, printed: string) {
  const actual = tokens(printed);
  // Each count of printed tokens that the claim so far can account for, in ascending order.
  let ends = [0];
  for (const token of tokens(claimed)) {
    ends =
      token === '...'
        ? Array.from({ length: actual.length + 1 - ends[0] }, (_, i) => ends[0] + i)
        : ends.filter((end) => agree(token, actual[end])).map((end) => end + 1);
    if (ends.length === 0) return false;
  }
  return ends.includes(actual.length);
}

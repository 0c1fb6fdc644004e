/** The width of a line in amsart is 360 pt at any font size, so lines that take 298 pt at 10 pt still fit at 12 pt. */
export const LINE_WIDTH = 298;

const COMMAND_WIDTHS: Readonly<Record<string, number>> = {
  '\\cdots': 14,
  '\\dots': 14,
  '\\langle': 4,
  '\\rangle': 4,
  '\\{': 5,
  '\\}': 5,
  '\\setminus': 10,
  '\\leq': 13,
};

/** A slight overestimate of a formula's width in points, in 10 pt Computer Modern. */
export function mathWidth(latex: string): number {
  let [width, scriptDepth, depth] = [0, Infinity, 0];
  for (const [token] of latex.replace(/\\math[a-z]+\{(.)\}/g, '$1').matchAll(/\\[A-Za-z]+|\\.|[^ ]/g)) {
    const inScript = depth >= scriptDepth;
    if (token === '^' || token === '_') scriptDepth = Math.min(scriptDepth, depth + 1);
    else if (token === '{') depth++;
    else if (token === '}') {
      if (--depth >= scriptDepth) continue;
      if (inScript) width += 0.5;
      scriptDepth = Infinity;
    } else width += (inScript ? 0.82 : 1) * tokenWidth(token, inScript);
  }
  return width;
}

function tokenWidth(token: string, inScript: boolean): number {
  if (token in COMMAND_WIDTHS) return COMMAND_WIDTHS[token];
  if (/^\\(math|operatorname|tfrac)/.test(token)) return 0;
  if (/\d/.test(token)) return 5;
  if (/^[-+=]$/.test(token)) return inScript ? 7.8 : 12.3;
  if (/^[()[\],]$/.test(token)) return inScript ? 3.8 : token === ',' ? 4.5 : 3.9;
  return /^[aqt]$/.test(token) ? 5.3 : token === 'L' ? 7 : /^[MWm]$/.test(token) ? 10.9 : 8.3;
}

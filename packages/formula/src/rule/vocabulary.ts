// The names that a rule's formula can use without defining them, each with its TeX.

export const VECTORS: ReadonlyMap<string, string> = new Map([
  ['g', 'g_{k+1}'],
  ['gPrev', 'g_k'],
  ['d', 'd_k'],
  ['s', 's_k'],
  ['y', 'y_k'],
  ['x', 'x_{k+1}'],
]);

export const SCALARS: ReadonlyMap<string, string> = new Map([
  ['alpha', '\\alpha_k'],
  ['f', 'f_{k+1}'],
  ['fPrev', 'f_k'],
  ['iteration', '(k+1)'],
  ['n', 'n'],
]);

export const COEFFICIENTS: ReadonlyMap<string, string> = new Map([
  ['theta', '\\theta_k'],
  ['beta', '\\beta_k'],
  ['gamma', '\\gamma_k'],
]);

/** The names whose definitions make up the rule. */
export const KEYWORDS = ['beta', 'theta', 'gamma', 'along', 'direction'];

/** The classical values of β, as code, so that a hybrid reads like its paper. */
export const CLASSICAL: ReadonlyMap<string, string> = new Map([
  ['HS', '(dot(g, y) / dot(d, y))'],
  ['FR', '(dot(g, g) / dot(gPrev, gPrev))'],
  ['PRP', '(dot(g, y) / dot(gPrev, gPrev))'],
  ['DY', '(dot(g, g) / dot(d, y))'],
  ['CD', '(dot(g, g) / -dot(gPrev, d))'],
  ['LS', '(dot(g, y) / -dot(gPrev, d))'],
]);

const SPELLED_OUT = new Map([
  ['α', 'alpha'],
  ['β', 'beta'],
  ['γ', 'gamma'],
  ['θ', 'theta'],
]);

/** `alpha` for `α`. Other names are returned as they are. */
export function spelledOut(name: string): string {
  return SPELLED_OUT.get(name) ?? name;
}

export function notation(): Map<string, string> {
  const tex = new Map([...VECTORS, ...SCALARS, ...COEFFICIENTS]);
  for (const name of CLASSICAL.keys()) tex.set(name, `\\beta_k^{\\mathrm{${name}}}`);
  for (const [letter, name] of SPELLED_OUT) tex.set(letter, tex.get(name) ?? '');
  return tex;
}

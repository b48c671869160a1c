/**
 * Returns a function that makes each name a distinct stem of letters, digits and hyphens. It is
 * safe on Windows, where letter case is ignored, in TeX's \input, and in perprof-py's columns.
 */
export function stemMaker(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const plain = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replaceAll('+', '-plus-')
      .replaceAll('*', '-star-')
      .replace(/[^a-z\d]+/gi, '-')
      .slice(0, 80)
      .replace(/^-|-$/g, '')
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1-1');
    const base = plain || 'unnamed';
    let stem = base;
    let number = uses.get(base.toLowerCase()) ?? 1;
    while (uses.has(stem.toLowerCase())) stem = `${base}-${++number}`;
    uses.set(stem.toLowerCase(), 1).set(base.toLowerCase(), number);
    return stem;
  };
}

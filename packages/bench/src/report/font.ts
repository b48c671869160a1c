import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

/** Every figure is measured and drawn with this one file, whatever fonts the machine has. */
export const FONT_FILE = createRequire(import.meta.url).resolve(
  'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
);
export const FONT_FAMILY = 'DejaVu Sans';

const font = create(readFileSync(FONT_FILE)) as Font;
const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** Spells as [U+XXXX] each character that the font lacks, so that no two names become the same boxes. */
export function drawable(text: string): string {
  return text.replace(/[^\p{Cc} -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return font.hasGlyphForCodePoint(code)
      ? character
      : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  });
}

export function textWidth(text: string, size: number): number {
  return (font.layout(text).advanceWidth * size) / font.unitsPerEm;
}

function outline(text: string, size: number, anchor: string): string {
  const { glyphs, positions, advanceWidth } = font.layout(text);
  let x = anchor === 'end' ? -advanceWidth : anchor === 'middle' ? -advanceWidth / 2 : 0;
  const scale = size / font.unitsPerEm;
  const paths = glyphs.map((glyph, i) => {
    const { xAdvance, xOffset, yOffset } = positions[i];
    const path = glyph.path.transform(scale, 0, 0, -scale, (x + xOffset) * scale, -yOffset * scale);
    x += xAdvance;
    return path.toSVG();
  });
  return paths.join('');
}

/** Draws the text of Vega's SVG as outlines. The text stays, unpainted, to be searched and copied. */
export function withOutlines(svg: string): string {
  return svg.replace(/<text( [^>]*)>([^<]*)<\/text>/g, (_, attributes: string, content: string) => {
    const attribute = (name: string): string =>
      new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
    const text = content.replace(/&\w+;/g, (entity) => ENTITIES[entity]);
    const path = outline(text, parseFloat(attribute('font-size')), attribute('text-anchor'));
    return (
      `<path transform="${attribute('transform')}" fill="${attribute('fill')}" d="${path}"/>` +
      `<text${attributes} fill-opacity="0">${content}</text>`
    );
  });
}

import { chartLabel, labelWidth, legendColumns } from './styles.ts';

export interface Frame {
  width: number;
  height: number;
  dark: boolean;
  ink: string;
}

export const FONT_SIZE = 12;
const KEY_WIDTH = 38;

// Users' text enters a specification only as data or as a literal, never as an expression.
export const field = (name: string): object => ({ field: name });
export const scaled = (name: string, source = name): object => ({ scale: name, field: source });
export const value = (constant: unknown): object => ({ value: constant });
export const mark = (type: string, data: string, enter: object): object => ({
  type,
  from: { data },
  aria: false,
  encode: { enter },
});
export const labelsFrom = (scale: string): object => ({
  labels: { update: { text: { scale, field: 'value' } } },
});

/** Vega's own legend cannot show a dash pattern with a marker on it, so ours is made of marks. */
export function legendPlaces(names: string[], { width }: Frame, top: number): object[] {
  const labels = names.map((name) => chartLabel(name, width < 360 ? 30 : 48));
  const entry = KEY_WIDTH + labelWidth(labels) * FONT_SIZE + 16;
  const columns = legendColumns(labels.length, (width + 40) / entry);
  const left = Math.max(-40, (width - columns * entry + 16) / 2);
  return labels.map((label, i) => {
    const x = left + (i % columns) * entry;
    return {
      label,
      x,
      middle: x + KEY_WIDTH / 2 - 3,
      end: x + KEY_WIDTH - 6,
      y: top + Math.floor(i / columns) * 18,
    };
  });
}

export const legendText = (ink: string): object =>
  mark('text', 'legend', {
    x: { field: 'x', offset: KEY_WIDTH },
    y: field('y'),
    text: field('label'),
    baseline: value('middle'),
    fill: value(ink),
  });

/** A mark, so that it lies over the grid. */
export const border = ({ width, height, ink }: Frame): object => ({
  type: 'rect',
  aria: false,
  encode: {
    enter: {
      x: value(0.5),
      y: value(0.5),
      width: value(width),
      height: value(height),
      stroke: value(ink),
      strokeWidth: value(0.7),
    },
  },
});

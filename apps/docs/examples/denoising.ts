import { minimize, type MinimizeOptions, type MinimizeResult, type Objective } from '@cg/solver';

/** Shades of grey from 0 to 255, row by row. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8ClampedArray;
}

const isExtreme = (shade: number): boolean => shade === 0 || shade === 255;

// #region detect
/** Phase 1: the adaptive median filter. A window grows until its median is not an extreme. */
export function adaptiveMedian({ width, height, pixels }: Picture, widest = 9): Picture {
  const buffer = new Uint8Array((2 * widest + 1) ** 2);
  const filtered = pixels.map((shade, p) => {
    // Only black and white can be noise, so every other pixel stays as it is.
    if (!isExtreme(shade)) return shade;
    const [row, column] = [Math.floor(p / width), p % width];
    for (let r = 1; ; r++) {
      let size = 0;
      for (let i = Math.max(0, row - r); i <= Math.min(height - 1, row + r); i++) {
        for (let j = Math.max(0, column - r); j <= Math.min(width - 1, column + r); j++) {
          buffer[size++] = pixels[i * width + j];
        }
      }
      const window = buffer.subarray(0, size).sort();
      const median = window[size >> 1];
      if ((window[0] < median && median < window[size - 1]) || r === widest) return median;
    }
  });
  return { width, height, pixels: filtered };
}
// #endregion detect

// #region restore
/** Σ √(α + (uₚ − u_q)²) over neighbouring pixels, as a function of the unknown pixels alone. */
export function roughness({ width, pixels }: Picture, unknown: number[], alpha = 100): Objective {
  const u = Float64Array.from(pixels);
  const isUnknown = new Uint8Array(u.length);
  for (const p of unknown) isUnknown[p] = 1;

  return {
    valueAndGradient(x, g) {
      unknown.forEach((p, k) => (u[p] = x[k]));
      let sum = 0;
      const pull = (p: number, q: number): number => {
        const jump = u[p] - u[q];
        const cost = Math.sqrt(alpha + jump * jump);
        // A pair of unknown pixels is met from both ends.
        sum += isUnknown[q] ? cost / 2 : cost;
        return jump / cost;
      };
      unknown.forEach((p, k) => {
        g[k] =
          (p % width > 0 ? pull(p, p - 1) : 0) +
          (p % width < width - 1 ? pull(p, p + 1) : 0) +
          (p >= width ? pull(p, p - width) : 0) +
          (p + width < u.length ? pull(p, p + width) : 0);
      });
      return sum;
    },
  };
}

/** Both phases. A picture in which no noise is found has no `result`. */
export function denoise(
  noisy: Picture,
  options?: MinimizeOptions,
): { median: Picture; restored: Picture; result?: MinimizeResult } {
  const median = adaptiveMedian(noisy);
  const unknown = [...noisy.pixels.keys()].filter((p) => median.pixels[p] !== noisy.pixels[p]);
  if (unknown.length === 0) return { median, restored: median };

  const start = unknown.map((p) => median.pixels[p]);
  // Pixels are rounded to whole shades, so a loose tolerance is enough.
  const result = minimize(roughness(median, unknown), start, {
    gradientTolerance: 0.01,
    ...options,
  });
  const pixels = median.pixels.slice();
  unknown.forEach((p, k) => (pixels[p] = result.x[k]));
  return { median, restored: { ...noisy, pixels }, result };
}
// #endregion restore

/** Turns a share of the pixels black or white at random. */
export function addNoise(picture: Picture, share: number, random: () => number): Picture {
  const pixels = picture.pixels.map((shade) => {
    const draw = random();
    return draw >= share ? shade : draw < share / 2 ? 0 : 255;
  });
  return { ...picture, pixels };
}

/** The peak signal-to-noise ratio, in decibels. Higher is closer. */
export function psnr(original: Picture, copy: Picture): number {
  const squares = original.pixels.reduce((sum, shade, p) => sum + (shade - copy.pixels[p]) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * original.pixels.length) / squares);
}

/** The brightness of red, green, blue and alpha bytes, as a canvas or a PNG decoder gives them. */
export function toGrey(image: { width: number; height: number; data: ArrayLike<number> }): Picture {
  const { width, height, data } = image;
  const pixels = new Uint8ClampedArray(width * height).map(
    (_, p) => 0.299 * data[4 * p] + 0.587 * data[4 * p + 1] + 0.114 * data[4 * p + 2],
  );
  return { width, height, pixels };
}

import { readFileSync } from 'node:fs';
import { checkGradient } from '@cg/solver';
import { randomLcg } from 'd3-random';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import {
  adaptiveMedian,
  addNoise,
  denoise,
  psnr,
  roughness,
  toGrey,
  type Picture,
} from '../examples/denoising.ts';

const picture = (width: number, shades: number[]): Picture => ({
  width,
  height: shades.length / width,
  pixels: Uint8ClampedArray.from(shades),
});

test('at 70% noise, minimising restores the 512 × 512 photograph 2 dB better than the median filter', () => {
  const original = toGrey(
    PNG.sync.read(readFileSync(new URL('../examples/camera.png', import.meta.url))),
  );
  const noisy = addNoise(original, 0.7, randomLcg(1));
  const { median, restored, result } = denoise(noisy);

  expect([restored.width, restored.height, result?.status]).toEqual([512, 512, 'converged']);
  expect(psnr(original, median)).toBeGreaterThan(psnr(original, noisy) + 15);
  expect(psnr(original, restored)).toBeGreaterThan(psnr(original, median) + 2);
  const spared = (shade: number, p: number) => shade % 255 === 0 || restored.pixels[p] === shade;
  expect(noisy.pixels.every(spared)).toBe(true);
});

test('the filter replaces an impulse by the median around it, and nothing else', () => {
  const { pixels } = adaptiveMedian(picture(3, [10, 20, 30, 40, 255, 60, 70, 80, 90]));
  expect([...pixels]).toEqual([10, 20, 30, 40, 60, 60, 70, 80, 90]);
});

test('a lost pixel of a ramp goes back onto the ramp', () => {
  const { restored } = denoise(picture(3, [40, 50, 60, 40, 0, 60, 41, 50, 61]));
  expect(restored.pixels[4]).toBe(50);
});

test('the roughness has the right gradient at corners, edges and adjacent unknowns', () => {
  const objective = roughness(picture(3, [9, 200, 30, 45, 77, 160, 3, 80, 120]), [0, 1, 4, 5, 8]);
  expect(checkGradient(objective, [20, 150, 90, 60, 110]).ok).toBe(true);
});

test('a picture with no noise, or all black, comes back as it is', () => {
  for (const clean of [picture(2, [1, 2, 3, 4]), picture(2, [0, 0, 0, 0])]) {
    expect(denoise(clean)).toEqual({ median: clean, restored: clean });
  }
});

test('an error of one shade in every pixel is 48.13 dB', () => {
  expect(psnr(picture(2, [5, 6]), picture(2, [6, 5]))).toBeCloseTo(48.13, 2);
});

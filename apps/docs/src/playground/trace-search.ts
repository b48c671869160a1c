import { compileObjective } from '@cg/formula';
import { findStep, type StepResult, type Trial } from '@cg/linesearch';
import { parseNumbers } from '../controls/numbers.ts';
import type { Point } from '../plots/geometry.ts';
import { findSearch } from './searches.ts';

/** As the address holds it: all text. An empty constant has its default. */
export interface SearchInput {
  phi: string;
  search: string;
  first: string;
  delta: string;
  sigma: string;
}

/** A step, and which of the search's conditions it meets. */
export interface Judged extends Trial {
  isLow: boolean;
  isFlat: boolean;
}

export interface SearchTrace {
  constants: Readonly<Record<string, number>>;
  status: StepResult['status'];
  /** The step at which the search ended. */
  step: number;
  trials: Judged[];
  /** φ at even steps from 0. */
  samples: Judged[];
  /** The slope of the line that φ must be below. */
  ceiling: number;
  /** The slopes that the search accepts. */
  slopes: Point;
}

const SAMPLES = 800;

function acceptedSlopes(name: string, { sigma, tolerance }: SearchTrace['constants']): Point {
  if (name === 'armijo') return [-Infinity, Infinity];
  if (name === 'exact') return [-tolerance, tolerance];
  return [-sigma, name === 'strong-wolfe' ? sigma : Infinity];
}

export function traceSearch(input: SearchInput): SearchTrace {
  const objective = compileObjective(input.phi, { n: 1 });
  const phi = (step: number): Trial => {
    const slope = [0];
    return { step, value: objective.valueAndGradient([step], slope), slope: slope[0] };
  };
  const create = findSearch(input.search);
  const given = (['delta', 'sigma'] as const)
    .filter((name) => input[name].trim() !== '' && name in create().options)
    .map((name) => [name, parseNumbers(input[name], 1, name)[0]]);
  const search = create(Object.fromEntries(given));
  const [first] = parseNumbers(input.first, 1, 'The first step');
  const origin = phi(0);
  if (!(origin.slope < 0 && Number.isFinite(origin.value + origin.slope))) {
    throw new RangeError(
      `φ must go downhill from 0, but there its value is ${origin.value} and its slope ${origin.slope}.`,
    );
  }
  const { status, step, trials } = findStep(create({ ...search.options, firstStep: first }), phi);

  const { delta = 0, epsilon } = search.options;
  const ceiling = delta * origin.slope;
  const slopes = acceptedSlopes(search.name, search.options).map((s) => -s * origin.slope) as Point;
  const judge = (trial: Trial): Judged => {
    const rise = trial.value - origin.value;
    // Hager and Zhang's test by the slope, for the one search that has an ε.
    const isNearlyLow =
      rise <= epsilon * Math.abs(origin.value) && trial.slope <= (2 * delta - 1) * origin.slope;
    return {
      ...trial,
      isLow: rise <= ceiling * trial.step || isNearlyLow,
      isFlat: trial.slope >= slopes[0] && trial.slope <= slopes[1],
    };
  };
  const end = 1.15 * Math.max(...trials.map((trial) => trial.step));
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => judge(phi((i / SAMPLES) * end)));
  const constants = search.options;
  return { constants, status, step, trials: trials.map(judge), samples, ceiling, slopes };
}

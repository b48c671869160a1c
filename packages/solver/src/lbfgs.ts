/**
 * Textbook L-BFGS, as a `method` to compare against: 10 pairs unless `memory` says otherwise, the
 * initial matrix (s·y / y·y)I, a unit first trial and strong Wolfe with σ = 0.9.
 */
export const lbfgs = {
  id: 'lbfgs',
  name: 'L-BFGS',
  citation:
    'D. C. Liu and J. Nocedal, On the limited memory BFGS method for large scale optimization, Mathematical Programming 45 (1989), 503–528.',
} as const;

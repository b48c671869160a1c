// The three fused passes of one CG iteration, as fast as a compiler makes them.
// Prints the least time of an iteration, in nanoseconds for each variable.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double iterate(size_t n, double *restrict trial, const double *restrict x,
                      const double *restrict g, const double *restrict p, double *restrict d) {
  for (size_t i = 0; i < n; i++) trial[i] = x[i] + 1e-3 * d[i];
  double gg = 0, gp = 0, gd = 0, gy = 0, py = 0, dy = 0, yy = 0, largest = 0;
  for (size_t i = 0; i < n; i++) {
    double y = g[i] - p[i];
    gg += g[i] * g[i], gp += g[i] * p[i], gd += g[i] * d[i];
    gy += g[i] * y, py += p[i] * y, dy += d[i] * y, yy += y * y;
    largest = fmax(largest, fabs(g[i]));
  }
  double beta = 1 / (2 + fabs(gg + gp + gd + gy + py + dy + yy + largest)), dd = 0, slope = 0;
  for (size_t i = 0; i < n; i++) {
    d[i] = beta * d[i] - g[i];
    dd += d[i] * d[i], slope += g[i] * d[i];
  }
  return dd + slope;
}

int main(int count, char **arguments) {
  size_t n = atol(arguments[1]);
  double *v[5], least = 1e300, total = 0;
  for (int k = 0; k < 5; k++) {
    v[k] = malloc(8 * n);
    for (size_t i = 0; i < n; i++) v[k][i] = 1 + k + 1e-7 * i;
  }
  for (int k = 0; k < 5; k++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int j = 0; j < 20; j++) total += iterate(n, v[j % 2], v[1 - j % 2], v[2 + j % 2], v[3 - j % 2], v[4]);
    clock_gettime(CLOCK_MONOTONIC, &end);
    least = fmin(least, 1e9 * (end.tv_sec - start.tv_sec) + end.tv_nsec - start.tv_nsec);
  }
  // The second number keeps the compiler from dropping the work.
  printf("%g %g\n", least / 20 / n, total + v[0][n / 2]);
}

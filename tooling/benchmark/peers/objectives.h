// The objectives of src/problems/timed.ts, and the protocol of src/peers.ts.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const double TOLERANCE = 1e-6;
static const int MAX_ITERATIONS = 500;
static int is_cheap;
static size_t n;

// Returns the value, and fills g unless it is null.
static double evaluate(const double *x, double *g) {
  double sum = 0;
  if (is_cheap) {
    for (size_t i = 0; i < n; i += 2) {
      double bend = x[i + 1] - x[i] * x[i], gap = 1 - x[i];
      sum += 100 * bend * bend + gap * gap;
      if (g) g[i] = -400 * x[i] * bend - 2 * gap, g[i + 1] = 200 * bend;
    }
    return sum;
  }
  double carry = 0;
  for (size_t i = 0; i < n; i++) {
    double rise = exp(x[i] - 2 * x[i + 1 < n ? i + 1 : 0]), gap = x[i] - sin(i % 1000);
    sum += log1p(rise) + 0.25 * gap * gap;
    if (g) g[i] = carry + rise / (1 + rise) + 0.5 * gap, carry = -2 * rise / (1 + rise);
  }
  if (g) g[0] += carry;
  return sum;
}

static double max_norm(const double *g) {
  double largest = 0;
  for (size_t i = 0; i < n; i++) if (!(fabs(g[i]) <= largest)) largest = fabs(g[i]);
  return largest;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

// Minimises from x, in place.
static void solve(double *x);

int main(int count, char **arguments) {
  is_cheap = count > 1 && !strcmp(arguments[1], "cheap");
  n = atol(arguments[2]);
  double *x = aligned_alloc(64, 8 * n + 64 - 8 * n % 64), *g = malloc(8 * n), least = INFINITY;
  double begun = now();
  do {
    for (size_t i = 0; i < n; i++) x[i] = i % 2 ? 1 : -1.2;
    double start = now();
    solve(x);
    least = fmin(least, now() - start);
  } while (now() - begun < 1000);
  evaluate(x, g);
  printf("%g %g\n", least, max_norm(g));
}

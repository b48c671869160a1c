// liblbfgs at its defaults, but for the stopping test.
#include <lbfgs.h>
#include "objectives.h"

static double both(void *unused, const double *x, double *g, int size, double step) {
  return evaluate(x, g);
}

static int is_done(void *unused, const double *x, const double *g, double f, double x_norm,
                   double g_norm, double step, int size, int iteration, int trials) {
  return g_norm <= TOLERANCE * sqrt(n) && max_norm(g) <= TOLERANCE;
}

static void solve(double *x) {
  lbfgs_parameter_t settings;
  lbfgs_parameter_init(&settings);
  settings.epsilon = 0;
  settings.max_iterations = MAX_ITERATIONS;
  lbfgs(n, x, NULL, both, is_done, NULL, &settings);
}

// GSL's Polak–Ribière method, with the line tolerance that its manual suggests.
#include <gsl/gsl_multimin.h>
#include "objectives.h"

static double value(const gsl_vector *x, void *unused) { return evaluate(x->data, NULL); }
static void gradient(const gsl_vector *x, void *unused, gsl_vector *g) { evaluate(x->data, g->data); }
static void both(const gsl_vector *x, void *unused, double *f, gsl_vector *g) {
  *f = evaluate(x->data, g->data);
}

static void solve(double *x) {
  gsl_multimin_function_fdf objective = {value, gradient, both, n, NULL};
  gsl_vector_view point = gsl_vector_view_array(x, n);
  gsl_multimin_fdfminimizer *run =
      gsl_multimin_fdfminimizer_alloc(gsl_multimin_fdfminimizer_conjugate_pr, n);
  gsl_multimin_fdfminimizer_set(run, &objective, &point.vector, 0.01 * sqrt(n), 0.1);
  for (int k = 0; k < MAX_ITERATIONS && max_norm(run->gradient->data) > TOLERANCE; k++) {
    if (gsl_multimin_fdfminimizer_iterate(run)) break;
  }
  gsl_vector_memcpy(&point.vector, run->x);
  gsl_multimin_fdfminimizer_free(run);
}

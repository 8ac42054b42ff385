/* Eigenvalues by index, in the unit L; see doc/performance.rst. */

#include <stdlib.h>
#include "bench.h"
#include <flint/thread_support.h>

#define PAINE "eigenvalue L; -y'' + exp(x)*y = L*y; y(0) = 0; y(pi) = 0; x in [0, pi]"

typedef struct
{
    slong first, last;
    int threads;
} request;

static void
run(void * param)
{
    const request * r = param;
    chebarb_problem_t text;
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;
    chebarb_options_t opt;

    flint_set_num_threads(r->threads);
    chebarb_problem_init(text);
    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    chebarb_options_init(opt);
    mag_set_d(opt->tol, 1e-15);
    if (chebarb_problem_set_str(text, NULL, PAINE) ||
        chebarb_problem_get_eigen(problem, NULL, text) ||
        chebarb_sturm_eigenvalues(res, NULL, problem, r->first, r->last, opt))
        abort();
    chebarb_problem_clear(text);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
    chebarb_options_clear(opt);
}

int
main(void)
{
    request requests[] = {
        {0, 99, 1}, {0, 99, 2}, {100, 100, 1}, {1000, 1000, 1}, {10000, 10000, 1}};
    const double unit = bench_unit();

    printf("L = %.4f s; the target for the first row is 30 L\n%7s %7s %8s %9s %9s\n", unit, "first",
           "last", "threads", "L", "CPU, in L");
    for (request * r = requests; r < requests + sizeof requests / sizeof *requests; r++)
    {
        const bench_cost cost = bench_measure(run, r, 0);

        printf("%7ld %7ld %8d %9.1f %9.1f\n", (long) r->first, (long) r->last, r->threads,
               cost.first_seconds / unit, cost.cpu_seconds / unit);
    }
    return 0;
}

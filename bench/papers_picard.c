/* The third-order example of Benoit, Joldes and Mezzarobba, "Rigorous uniform approximation of
   D-finite functions", at degree 30. */

#include <stdlib.h>
#include "bench.h"

#define DEGREE 30
#define PREC 128

static const char example[] =
    "(x+5)*y''' + (-x^3-5*x^2+4*x+5)*y'' + (6*x^3+6+3*x)*y' + (-3*x^3-x^2-2*x+4)*y = 0;"
    "y(0) = -6; y'(0) = 1; y''(0) = -2; x in [-1, 1]";

typedef struct
{
    chebarb_status status;
    double lower, bound;
    slong iterations;
} enclosure;

/* The authors' two steps: the truncated series, then Picard iteration from it. */
static void
two_steps(void * param)
{
    enclosure * e = param;
    chebarb_problem_t problem;
    arb_chebpoly_t candidate;
    mag_t lower, upper;
    chebarb_problem_init(problem);
    arb_chebpoly_init(candidate);
    mag_init(lower);
    mag_init(upper);
    e->status = chebarb_problem_set_str(problem, NULL, example);
    if (e->status == CHEBARB_SUCCESS)
        e->status = arb_lode_picard_approx_solve(candidate, NULL, problem->ode, DEGREE + 1, PREC);
    if (e->status == CHEBARB_SUCCESS)
        e->status = arb_lode_picard_validate(lower, upper, &e->iterations, NULL, problem->ode,
                                             candidate, NULL);
    e->lower = mag_get_d(lower);
    e->bound = mag_get_d(upper);
    chebarb_problem_clear(problem);
    arb_chebpoly_clear(candidate);
    mag_clear(lower);
    mag_clear(upper);
}

static void
print_row(const char * name, double lower, double bound, bench_cost cost)
{
    printf("%-36s %10.3g %10.3g %9.2f\n", name, lower, bound, 1e3 * cost.cpu_seconds);
}

int
main(void)
{
    enclosure e = {CHEBARB_UNPROVED, 0, 0, 0};
    bench_cost cost = bench_measure(two_steps, &e, sizeof(e));
    if (e.status != CHEBARB_SUCCESS)
        return EXIT_FAILURE;

    printf("The third-order D-finite example, at degree %d\n", DEGREE);
    printf("%-36s %10s %10s %9s\n", "", "lower", "bound", "CPU ms");
    printf("%-36s %10s %10s\n", "published", "", "5.8e-15");
    char name[64];
    snprintf(name, sizeof(name), "recurrence, %ld Picard iterations", (long) e.iterations);
    print_row(name, e.lower, e.bound, cost);

    bench_outcome ours = bench_prove(
        &(bench_problem){.text = example, .degree = DEGREE, .method = CHEBARB_METHOD_PICARD});
    print_row("--method picard", ours.lower, ours.bound, ours.cost);
    ours = bench_prove(&(bench_problem){.text = example, .degree = DEGREE});
    print_row("default method", ours.lower, ours.bound, ours.cost);
    return EXIT_SUCCESS;
}

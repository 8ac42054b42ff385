/* Nonlinear problems to 1e-15, against the unit L. */

#include "bench.h"

static const struct
{
    const char *name, *text;
    int piecewise;
    double target; /* in L; 0 if there is none */
} problems[] = {
    {"Bratu", "y'' + exp(y) = 0; y(0) = 0; y(1) = 0; x in [0, 1]", 0, 0.5},
    {"T26, eps = 0.005", "0.005*y'' + y*y' - y = 0; y(0) = 1; y(1) = -1/3; x in [0, 1]", 1, 10},
    {"T26, eps = 1e-6", "1e-6*y'' + y*y' - y = 0; y(0) = 1; y(1) = -1/3; x in [0, 1]", 1, 0},
    {"Lane-Emden, n = 5", "y'' + 2/x*y' + y^5 = 0; y(0) = 1; y'(0) = 0; x in [0, 10]", 0, 0},
    {"Kepler, e = 0.9, to t = 20",
     "let r = sqrt(x^2 + y^2); x'' = -x/r^3; y'' = -y/r^3; "
     "x(0) = 0.1; y(0) = 0; x'(0) = 0; y'(0) = sqrt(19); t in [0, 20]",
     1, 0},
    {"Lorenz, to t = 50",
     "x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z; "
     "x(0) = 1; y(0) = 1; z(0) = 1; t in [0, 50]",
     1, 100}};

int
main(void)
{
    const double unit = bench_unit();

    printf("Nonlinear problems, to 1e-15; L = %.3g ms\n", 1e3 * unit);
    printf("%-28s %6s %6s %10s %8s %7s %8s %5s\n", "problem", "pieces", "degree", "first, ms",
           "in L", "target", "CPU, ms", "MB");
    for (size_t i = 0; i < sizeof problems / sizeof *problems; i++)
    {
        const bench_outcome r = bench_prove(&(bench_problem){
            .text = problems[i].text, .tol = "1e-15", .piecewise = problems[i].piecewise});
        char target[16] = "-";

        if (problems[i].target > 0)
            snprintf(target, sizeof target, "%g", problems[i].target);
        printf("%-28s %6ld %6ld %10.3g %8.3g %7s %8.3g %5.0f\n", problems[i].name, (long) r.pieces,
               (long) r.degree, 1e3 * r.cost.first_seconds, r.cost.first_seconds / unit, target,
               1e3 * r.cost.cpu_seconds, r.cost.megabytes);
    }
    return 0;
}

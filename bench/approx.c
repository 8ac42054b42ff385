/* Explicit functions: time and memory at high degree, and their growth with the degree. */

#include "bench.h"

static const struct
{
    const char * name;
    bench_problem problem;
} cases[] = {
    {"three spikes, 1e-20",
     {.text = "1/cosh(10*(x-0.2))^2 + 1/cosh(100*(x-0.4))^4 + 1/cosh(1000*(x-0.6))^6; x in [0, 1]",
      .tol = "1e-20"}},
    {"tanh(11 sin 12x), 1e-12", {.text = "tanh(11*sin(12*x)); x in [-1, 1]", .tol = "1e-12"}},
    {"gamma, 1e-100", {.text = "gamma(x); x in [1, 2]", .tol = "1e-100"}},
    {"exp, 1e-1000", {.text = "exp(x); x in [0, 1]", .tol = "1e-1000"}},
    {"abs, degree 20", {.text = "abs(x); x in [-1, 1]", .degree = 20}},
    {"abs, degree 1000", {.text = "abs(x); x in [-1, 1]", .degree = 1000}},
};

/* In each pair the second needs about ten times the degree. */
static const char * const pairs[][2] = {
    {"sin(1000*x); x in [-1, 1]", "sin(10000*x); x in [-1, 1]"},
    {"sin(10000*x); x in [-1, 1]", "sin(100000*x); x in [-1, 1]"},
    {"1/(1+1e4*x^2); x in [-1, 1]", "1/(1+1e6*x^2); x in [-1, 1]"},
};

int
main(void)
{
    printf("%-28s %8s %10s %10s %8s\n", "function", "degree", "bound", "seconds", "MB");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        bench_outcome out = bench_prove(&cases[i].problem);

        printf("%-28s %8ld %10s %10.4f %8.1f\n", cases[i].name, (long) out.degree, out.bound_text,
               out.cost.cpu_seconds, out.cost.megabytes);
    }
    printf("\n%-28s %8s %10s %8s   growth of degree, time, memory\n", "to 1e-16", "degree",
           "seconds", "MB");
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
    {
        bench_outcome low = bench_prove(&(bench_problem){.text = pairs[i][0], .tol = "1e-16"});
        bench_outcome high = bench_prove(&(bench_problem){.text = pairs[i][1], .tol = "1e-16"});

        printf(
            "%-28s %8ld %10.4f %8.1f   %.1f, %.1f, %.1f\n", pairs[i][1], (long) high.degree,
            high.cost.cpu_seconds, high.cost.megabytes, (double) high.degree / (double) low.degree,
            high.cost.cpu_seconds / low.cost.cpu_seconds, high.cost.megabytes / low.cost.megabytes);
    }
    return 0;
}

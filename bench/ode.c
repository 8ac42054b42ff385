/* The default validator's speed, from text to a proved polynomial; see doc/performance.rst. */

#include <math.h>
#include "bench.h"

/* First runs are the least over this many processes. */
#define PROCESSES 3

#define AIRY "y'' = x*y; y(0) = 1; y'(0) = 0; "
#define COUPLED "u' = -x^5*v; v' = x^4*u; u(0) = 1; v(0) = 0; "

typedef struct
{
    const char * name;
    bench_problem problem;
    slong degree, prec; /* of the yardstick M */
    double target;      /* in M; 0 for none */
} row;

static const row rows[] = {
    {"Airy on [-10, 0] to 1e-16", {.text = AIRY "x in [-10, 0]", .tol = "1e-16"}, 50, 96, 10},
    {"the same to 1e-1000", {.text = AIRY "x in [-10, 0]", .tol = "1e-1000"}, 805, 3400, 2},
    {"Airy on [-1000, 0] to 1e-16", {.text = AIRY "x in [-1000, 0]", .tol = "1e-16"}, 12500, 96, 4},
    {"Ai on [0, 50] to 1e-30",
     {.text =
          "y'' = x*y; y(0) = 1/(3^(2/3)*gamma(2/3)); y'(0) = -1/(3^(1/3)*gamma(1/3)); x in [0, 50]",
      .tol = "1e-30"},
     130,
     1200,
     0},
    {"coupled Airy, a = 3, degree 100",
     {.text = COUPLED "x in [0, 3]", .degree = 100},
     100,
     96,
     25},
    {"coupled Airy, a = 5, to 1e-16",
     {.text = COUPLED "x in [0, 5]", .tol = "1e-16"},
     1523,
     96,
     10},
};

static void
print_products(void)
{
    printf("%-34s %7s %10s %7s %7s %7s\n", "problem", "degree", "seconds", "M", "target", "MB");
    for (const row * r = rows; r < rows + sizeof rows / sizeof *rows; r++)
    {
        const bench_outcome got = bench_prove(&r->problem);

        printf("%-34s %7ld %10.6f %7.2f ", r->name, (long) got.degree, got.cost.seconds,
               got.cost.seconds / bench_yardstick(r->degree, r->prec));
        if (r->target > 0)
            printf("%7.0f", r->target);
        else
            printf("%7s", "-");
        printf(" %7.1f\n", got.cost.megabytes);
    }
}

/* Prints a problem's cost, and its growth since the one before, if there is one. Repeated runs of a
   small problem reuse memory that a large one must get afresh, so first runs are the ones to
   compare. */
static bench_cost
print_growth(const char * name, const bench_problem * problem, const bench_cost * before)
{
    bench_outcome got = bench_prove(problem);

    for (int i = 1; i < PROCESSES; i++)
    {
        const bench_cost again = bench_prove(problem).cost;

        got.cost.first_seconds = fmin(got.cost.first_seconds, again.first_seconds);
        got.cost.seconds = fmin(got.cost.seconds, again.seconds);
    }
    printf("%-34s %7ld %7ld %9.4f %9.4f %7.1f", name, (long) got.degree, (long) got.pieces,
           got.cost.first_seconds, got.cost.seconds, got.cost.megabytes);
    if (before != NULL)
        printf(" %8.2f %8.2f %8.2f", got.cost.first_seconds / before->first_seconds,
               got.cost.seconds / before->seconds, got.cost.megabytes / before->megabytes);
    printf("\n");
    return got.cost;
}

static void
print_growth_heading(const char * title)
{
    printf("\n%-34s %7s %7s %9s %9s %7s %8s %8s %8s\n", title, "degree", "pieces", "first s",
           "repeat s", "MB", "first x", "repeat x", "MB x");
}

static void
print_degree_growth(void)
{
    static const char * const families[][2] = {{"polynomial", "(2 + x)"},
                                               {"non-polynomial", "(2 + sin(x))"}};
    char name[64], text[200];
    bench_cost cost = {0};

    print_growth_heading("y'' = -w^2 c(x) y, to 1e-16");
    for (int i = 0; i < 2; i++)
        for (long w = 1000; w <= 100000; w *= 10)
        {
            snprintf(name, sizeof name, "%s c, w = %ld", families[i][0], w);
            snprintf(text, sizeof text, "y'' = -%ld^2*%s*y; y(0) = 1; y'(0) = 0; x in [-1, 1]", w,
                     families[i][1]);
            cost = print_growth(name, &(bench_problem){.text = text, .tol = "1e-16"},
                                w > 1000 ? &cost : NULL);
        }
}

static bench_cost
print_layer(int digits, int threads, const bench_cost * before)
{
    char name[64], text[200];

    snprintf(name, sizeof name, "eps = 1e-%d, %d thread%s", digits, threads,
             threads > 1 ? "s" : "");
    snprintf(
        text, sizeof text,
        "let c = (cos(x) - 0.8)/1e-%d; u'' - 2*x*c*u' + c*u = 0; u(-1) = 1; u(1) = 1; x in [-1, 1]",
        digits);
    return print_growth(
        name, &(bench_problem){.text = text, .tol = "1e-16", .piecewise = 1, .threads = threads},
        before);
}

static void
print_layers(void)
{
    bench_cost costs[6];

    print_growth_heading("boundary layer, to 1e-16");
    for (int digits = 2; digits <= 5; digits++)
        costs[digits] = print_layer(digits, 1, digits > 2 ? costs + digits - 1 : NULL);
    printf("two threads are %.2f times as fast as one\n",
           costs[4].seconds / print_layer(4, 2, NULL).seconds);
}

int
main(void)
{
    print_products();
    print_degree_growth();
    print_layers();
    return 0;
}

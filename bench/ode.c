/* The default validator's speed, from text to a proved polynomial; see doc/performance.rst. */

#include <math.h>
#include "bench.h"

/* Times are the least over this many processes. Jobs that are compared take turns, so that a busy
   spell on the machine does not fall on one alone. */
#define PROCESSES 5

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
     10},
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
keep_least(bench_cost * least, bench_cost cost)
{
    least->first_seconds = fmin(least->first_seconds, cost.first_seconds);
    least->seconds = fmin(least->seconds, cost.seconds);
}

/* Proves the problems in turn, over and over. */
static void
prove_all(bench_outcome * got, const bench_problem * problems, int count)
{
    for (int round = 0; round < PROCESSES; round++)
        for (int i = 0; i < count; i++)
        {
            if (round == 0)
                got[i] = bench_prove(problems + i);
            else
                keep_least(&got[i].cost, bench_prove(problems + i).cost);
        }
}

static void
print_products(void)
{
    printf("%-34s %7s %10s %7s %7s %7s\n", "problem", "degree", "seconds", "M", "target", "MB");
    for (const row * r = rows; r < rows + sizeof rows / sizeof *rows; r++)
    {
        bench_outcome got = bench_prove(&r->problem);
        double yardstick = bench_yardstick(r->degree, r->prec);

        for (int round = 1; round < PROCESSES; round++)
        {
            keep_least(&got.cost, bench_prove(&r->problem).cost);
            yardstick = fmin(yardstick, bench_yardstick(r->degree, r->prec));
        }
        printf("%-34s %7ld %10.6f %7.2f ", r->name, (long) got.degree, got.cost.seconds,
               got.cost.seconds / yardstick);
        if (r->target > 0)
            printf("%7.0f", r->target);
        else
            printf("%7s", "-");
        printf(" %7.1f\n", got.cost.megabytes);
    }
}

/* Prints a problem's cost, and its growth since the one before, if there is one. */
static void
print_growth(const char * name, const bench_outcome * got, const bench_outcome * before)
{
    printf("%-34s %7ld %7ld %9.4f %9.4f %7.1f", name, (long) got->degree, (long) got->pieces,
           got->cost.first_seconds, got->cost.seconds, got->cost.megabytes);
    if (before != NULL)
        printf(" %8.2f %8.2f %8.2f", got->cost.first_seconds / before->cost.first_seconds,
               got->cost.seconds / before->cost.seconds,
               got->cost.megabytes / before->cost.megabytes);
    printf("\n");
}

static void
print_growth_heading(const char * title)
{
    printf("\n%-34s %7s %7s %9s %9s %7s %8s %8s %8s\n", title, "degree", "pieces", "first s",
           "repeat s", "MB", "first x", "repeat x", "MB x");
}

#define WAVE(w, c)                                                                                 \
    {                                                                                              \
        .text = "y'' = -" w "^2*(" c ")*y; y(0) = 1; y'(0) = 0; x in [-1, 1]", .tol = "1e-16"      \
    }

static void
print_degree_growth(void)
{
    static const bench_problem waves[6] = {WAVE("1e3", "2 + x"),      WAVE("1e4", "2 + x"),
                                           WAVE("1e5", "2 + x"),      WAVE("1e3", "2 + sin(x)"),
                                           WAVE("1e4", "2 + sin(x)"), WAVE("1e5", "2 + sin(x)")};
    bench_outcome got[6];
    char name[64];

    prove_all(got, waves, 6);
    print_growth_heading("y'' = -w^2 c(x) y, to 1e-16");
    for (int i = 0; i < 6; i++)
    {
        snprintf(name, sizeof name, "%spolynomial c, w = 1e%d", i < 3 ? "" : "non-", 3 + i % 3);
        print_growth(name, got + i, i % 3 > 0 ? got + i - 1 : NULL);
    }
}

#define LAYER(eps, count)                                                                          \
    {                                                                                              \
        .text = "let c = (cos(x) - 0.8)/" eps "; u'' - 2*x*c*u' + c*u = 0; u(-1) = 1; u(1) = 1; "  \
                "x in [-1, 1]",                                                                    \
        .tol = "1e-16", .piecewise = 1, .threads = (count)                                         \
    }

static void
print_layers(void)
{
    static const bench_problem layers[5] = {LAYER("1e-2", 1), LAYER("1e-3", 1), LAYER("1e-4", 1),
                                            LAYER("1e-5", 1), LAYER("1e-4", 2)};
    bench_outcome got[5];
    char name[64];

    prove_all(got, layers, 5);
    print_growth_heading("boundary layer, to 1e-16");
    for (int i = 0; i < 4; i++)
    {
        snprintf(name, sizeof name, "eps = 1e-%d", 2 + i);
        print_growth(name, got + i, i > 0 ? got + i - 1 : NULL);
    }
    printf("at eps = 1e-4, two threads are %.2f times as fast as one\n",
           got[2].cost.seconds / got[4].cost.seconds);
}

int
main(void)
{
    print_products();
    print_degree_growth();
    print_layers();
    return 0;
}

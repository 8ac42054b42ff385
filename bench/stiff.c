/* Stiff problems, and the growth of the time along each axis, in the unit L; see
   doc/performance.rst. Times are the processor's, for a first run in a process. */

#include <math.h>
#include "bench.h"

/* Times are the least over this many processes. */
#define PROCESSES 2

#define TEXT_SIZE 16384

/* Writes the problem for a value of its parameter. */
typedef void (*writer)(char * text, const char * formula, double value);

static void
write_let(char * text, const char * formula, double value)
{
    snprintf(text, TEXT_SIZE, "let k = %g; %s", value, formula);
}

/* k unknowns in a row, each driven by its neighbours. The formula is the derivative's primes. */
static void
write_row(char * text, const char * formula, double value)
{
    const int count = (int) value, heat = formula[1] == '\0';
    int at = snprintf(text, TEXT_SIZE, "let u0 = 0; let u%d = 0; x in [0, %d]", count + 1,
                      heat ? 1 : 10);

    for (int i = 1; i <= count; i++)
    {
        at += snprintf(text + at, TEXT_SIZE - at, "; u%d%s = %d*(u%d - 2*u%d + u%d); u%d(0) = %d",
                       i, formula, heat ? (count + 1) * (count + 1) : 1, i - 1, i, i + 1, i,
                       heat || i == 1);
        if (!heat)
            at += snprintf(text + at, TEXT_SIZE - at, "; u%d'(0) = 0", i);
    }
}

/* An initial value problem of order k. The formula is its right side. */
static void
write_order(char * text, const char * formula, double value)
{
    static const char primes[] = "''''''''''''''''''''''''''''''''''''''''";
    int at = snprintf(text, TEXT_SIZE, "x in [0, 10]; y%.*s = %s", (int) value, primes, formula);

    for (int i = 0; i < (int) value; i++)
        at += snprintf(text + at, TEXT_SIZE - at, "; y%.*s(0) = 1", i, primes);
}

#define OUTFLOW "k*y'' = y'; y(0) = 1; y(1) = 0; x in [0, 1]"
#define SHOCK "k*y'' + x*y' = 0; y(-1) = 0; y(1) = 2; x in [-1, 1]"
#define LAYER                                                                                      \
    "let c = (cos(x) - 0.8)/k; u'' - 2*x*c*u' + c*u = 0; u(-1) = 1; u(1) = 1; x in [-1, 1]"
#define WAVE "y'' = -k^2*(2 + x)*y; y(0) = 1; y'(0) = 0; x in [-1, 1]"

/* A problem at up to three values of k. A target of 0 is none. */
typedef struct
{
    const char * name;
    writer write;
    const char *formula, *tol;
    int piecewise;
    double values[4];
    double target; /* in L, for the second value */
    double growth; /* the target for the last time over the first */
} family;

static const family families[] = {
    {"k y'' = y'", write_let, OUTFLOW, "1e-12", 1, {1e-4, 1e-10, 1e-12}, 1, 4},
    {"k y'' + x y' = 0", write_let, SHOCK, "1e-12", 1, {1e-4, 1e-10, 1e-12}, 3, 4},
    {"boundary-layer.txt", write_let, LAYER, "1e-12", 1, {1e-4, 1e-10, 1e-12}, 10, 4},
    {"the same to 1e-50", write_let, LAYER, "1e-50", 1, {1e-4, 1e-10}, 0, 0},
    {"heat equation on k lines", write_row, "'", "1e-12", 1, {20, 40}, 100, 0},
    {"chain of k oscillators", write_row, "''", "1e-12", 0, {20, 40, 80}, 0, 0},
    {"y^(k) = -x y", write_order, "-x*y", "1e-12", 0, {10, 20, 40}, 0, 0},
    {"y'' = -k^2 (2 + x) y", write_let, WAVE, "1e-16", 0, {1e5, 2e5, 4e5}, 0, 6.25},
};

static bench_outcome
measure(const family * f, double value)
{
    static char text[TEXT_SIZE];

    f->write(text, f->formula, value);

    const bench_problem problem = {.text = text, .tol = f->tol, .piecewise = f->piecewise};
    bench_outcome got = bench_prove(&problem);

    for (int round = 1; round < PROCESSES; round++)
        got.cost.first_cpu_seconds =
            fmin(got.cost.first_cpu_seconds, bench_prove(&problem).cost.first_cpu_seconds);
    return got;
}

static void
print_target(double target)
{
    if (target > 0)
        printf(" %7g", target);
    else
        printf(" %7s", "-");
}

static void
print_family(const family * f)
{
    const double unit = bench_unit();
    double first = 0;

    for (int i = 0; f->values[i] != 0; i++)
    {
        const bench_outcome got = measure(f, f->values[i]);

        first = i == 0 ? got.cost.first_cpu_seconds : first;
        printf("%-26s %7g %7ld %7ld %8.2f", i == 0 ? f->name : "", f->values[i], (long) got.degree,
               (long) got.pieces, got.cost.first_cpu_seconds / unit);
        print_target(i == 1 ? f->target : 0);
        printf(" %7.2f", got.cost.first_cpu_seconds / first);
        print_target(f->values[i + 1] == 0 ? f->growth : 0);
        printf(" %7.1f\n", got.cost.megabytes);
    }
}

int
main(void)
{
    printf("L = %.4f s\n%-26s %7s %7s %7s %8s %7s %7s %7s %7s\n", bench_unit(), "problem", "k",
           "degree", "pieces", "L", "target", "growth", "target", "MB");
    for (size_t i = 0; i < sizeof families / sizeof *families; i++)
        print_family(families + i);
    return 0;
}

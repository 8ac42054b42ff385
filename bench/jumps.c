/* What jumps and kinks add to the cost of a problem; see doc/performance.rst. */

#include <math.h>
#include "bench.h"

/* Times are the least over this many processes, in which the two problems take turns. */
#define PROCESSES 5
#define TARGET 3

#define FORCED(force) "y'' + y' + y = " force "; y(0) = 0; y'(0) = 0; t in [0, 10]"
#define ROD(k) "let k = " k "; (k*u')' = exp(x); u(0) = 0; u(1) = 0; x in [0, 1]"

static const struct
{
    const char *name, *rough, *smooth;
    int derivatives;
} rows[] = {
    {"a force switched off at 5", FORCED("(1 + sign(5 - t))/2"), FORCED("1"), 0},
    {"the same with derivatives", FORCED("(1 + sign(5 - t))/2"), FORCED("1"), 1},
    {"switched off at sqrt(20)", FORCED("(t^2 < 20)"), FORCED("1"), 0},
    {"the same with derivatives", FORCED("(t^2 < 20)"), FORCED("1"), 1},
    {"a staircase of three jumps", FORCED("floor(t/3)"), FORCED("t/3"), 0},
    {"two materials", ROD("if(x < 1/3, 1, 100)"), ROD("100"), 0},
    {"a function with a jump", "sign(x - 0.1)/2 + cos(4*x); x in [-1, 1]",
     "1/2 + cos(4*x); x in [-1, 1]", 0},
    {"a function with three kinks", "abs(sin(x)); x in [1, 10]", "sin(x); x in [1, 10]", 0},
};

int
main(void)
{
    printf("%-30s %7s %10s %10s %7s %7s\n", "to 1e-20, in pieces", "pieces", "seconds", "without",
           "ratio", "target");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        bench_problem problem = {
            .tol = "1e-20", .piecewise = 1, .derivatives = rows[i].derivatives};
        double least[2] = {INFINITY, INFINITY};
        slong pieces = 0;

        for (int round = 0; round < 2 * PROCESSES; round++)
        {
            problem.text = round % 2 ? rows[i].rough : rows[i].smooth;

            const bench_outcome got = bench_prove(&problem);

            least[round % 2] = fmin(least[round % 2], got.cost.seconds);
            pieces = got.pieces;
        }
        printf("%-30s %7ld %10.6f %10.6f %7.2f %7d\n", rows[i].name, (long) pieces, least[1],
               least[0], least[1] / least[0], TARGET);
    }
    return 0;
}

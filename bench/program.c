/* The whole program, from its start to its last printed digit, in processor time; see
   doc/performance.rst. The program is sought in the directory above this one. */

#include <math.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include "bench.h"

/* Times are the least over this many rounds, each of which has several runs. */
#define ROUNDS 5
#define RUNS 8

#define PATH_SIZE 4096

#define AIRY "y'' = x*y; y(0) = 1; y'(0) = 0; x in [-10, 0]"
#define YARDSTICK_DEGREE 805
#define YARDSTICK_PREC 3400
#define TARGET 2

static double
children_seconds(void)
{
    struct rusage usage;

    getrusage(RUSAGE_CHILDREN, &usage);
    return (double) (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * (double) (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

/* The seconds of one run, or -1 if it fails. The option may be NULL. */
static double
run(const char * program, const char * option)
{
    const double before = children_seconds();
    int status = 1;

    fflush(stdout);

    const pid_t child = fork();

    if (child == 0)
    {
        if (freopen("/dev/null", "w", stdout) != NULL)
            execl(program, program, "solve", "-e", AIRY, "--tol", "1e-1000", option, (char *) NULL);
        _exit(1);
    }
    if (child > 0)
        waitpid(child, &status, 0);
    return status == 0 ? children_seconds() - before : -1;
}

int
main(int argc, char ** argv)
{
    static const char * const options[2] = {NULL, "--json"};
    const char *self = argc > 0 ? argv[0] : "", *slash = strrchr(self, '/');
    double seconds[2] = {INFINITY, INFINITY}, yardstick = INFINITY;
    char program[PATH_SIZE];

    snprintf(program, sizeof program, "%.*s../chebarb", slash ? (int) (slash + 1 - self) : 0, self);
    for (int round = 0; round < ROUNDS; round++)
    {
        for (int i = 0; i < 2 * RUNS; i++)
            seconds[i % 2] = fmin(seconds[i % 2], run(program, options[i % 2]));
        if (fmin(seconds[0], seconds[1]) < 0)
        {
            fprintf(stderr, "bench: %s failed\n", program);
            return 1;
        }
        yardstick = fmin(yardstick, bench_cpu_yardstick(YARDSTICK_DEGREE, YARDSTICK_PREC));
    }
    printf("%-42s %10s %7s %7s\n", "the program on Airy to 1e-1000", "seconds", "M", "target");
    for (int i = 0; i < 2; i++)
        printf("%-42s %10.6f %7.2f %7d\n", i ? "with every coefficient" : "with its summary",
               seconds[i], seconds[i] / yardstick, TARGET);
    return 0;
}

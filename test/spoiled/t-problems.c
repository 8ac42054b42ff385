/* With its guesses damaged, the library may refuse, but what it claims is true. Each run has a
   process of its own, so that a crash or a hang is reported with its problem and seed. */

#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include "base/spoil.h"
#include "spoiled/problems.h"

/* Runs with damage for each problem, and the seeds that may be drawn for each such run. */
#define RUNS 5
#define SEEDS_A_RUN 200
/* A run is asked to stop after the first time, and has hung if it computes for the second. */
#define STOP_SECONDS 1
#define HUNG_SECONDS 30

/* The bits of a run's exit status. */
enum
{
    PROVED = 1,
    DAMAGED = 2,
    FINISHED = 64
};

static _Noreturn void
run(const spoiled_problem * row, long seed)
{
    const struct rlimit hung = {HUNG_SECONDS, HUNG_SECONDS};
    chebarb_options_t opt;
    char text[32];

    snprintf(text, sizeof text, "%ld", seed);
    CHECK(setenv("CHEBARB_SPOIL_SEED", text, 1) == 0 && setrlimit(RLIMIT_CPU, &hung) == 0);
    chebarb_options_init(opt);
    if (row->bits > 0)
        mag_set_ui_2exp_si(opt->tol, 1, -row->bits);
    if (row->degree > 0)
        opt->degree = row->degree;
    opt->method = row->method;
    opt->piecewise = row->piecewise;
    opt->slopes = row->roots > 0;
    opt->max_degree = 2000;
    opt->max_prec = 2000;
    opt->max_pieces = 500;
    opt->max_seconds = seed == 0 ? 0 : STOP_SECONDS;

    const int proved = (row->run != NULL ? row->run : spoiled_solve)(row, opt);

    chebarb_options_clear(opt);
    flint_cleanup_master();
    exit(FINISHED | (proved ? PROVED : 0) | (chebarb_spoil_count() > 0 ? DAMAGED : 0));
}

/* The bits PROVED and DAMAGED of a run, which must finish. The seed 0 damages nothing. */
static int
outcome(const spoiled_problem * row, long seed)
{
    int status;

    fflush(stdout);

    const pid_t child = fork();

    if (child == 0)
        run(row, seed);
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    CHECK_MSG(WIFEXITED(status) && (WEXITSTATUS(status) & ~(PROVED | DAMAGED)) == FINISHED,
              "CHEBARB_SPOIL_SEED=%ld, wait status %d, method %d: %s", seed, status,
              (int) row->method, row->text);
    return WEXITSTATUS(status) & ~FINISHED;
}

TEST(problems)
{
    const char * given = getenv("CHEBARB_SPOIL_SEED");
    const slong runs = test_iterations(RUNS);
    long proved = 0, refused = 0;

    for (const spoiled_problem * row = spoiled_problems; row->text != NULL; row++)
    {
        CHECK_MSG(outcome(row, 0) == (row->truth[0] != NULL ? PROVED : 0), "%s", row->text);
        if (given != NULL)
        {
            outcome(row, strtol(given, NULL, 10));
            continue;
        }
        for (slong damaged = 0, seeds = 0; damaged < runs; seeds++)
        {
            const int found = outcome(row, test_randrange(state, 1, 999999999));

            CHECK_MSG(seeds < SEEDS_A_RUN * runs, "no guess is damaged in %s", row->text);
            damaged += (found & DAMAGED) != 0;
            proved += found == (DAMAGED | PROVED);
            refused += found == DAMAGED && row->truth[0] != NULL;
        }
    }
    printf("with damaged guesses, %ld results were true and %ld refused\n", proved, refused);
    CHECK(given != NULL || proved > refused);
}

/* The result is the same, digit for digit, with any number of threads in FLINT's pool. */

#include "threads/job.h"

TEST(pool)
{
    for (slong i = 0; i < NUM_JOBS; i++)
    {
        chebarb_problem_t problem;

        chebarb_problem_init(problem);
        job_read(problem, i);
        flint_set_num_threads(1);
        char * alone = job_run(problem, i);
        for (int threads = 2; threads <= 3; threads++)
        {
            flint_set_num_threads(threads);

            char * json = job_run(problem, i);
            CHECK_MSG(strcmp(json, alone) == 0, "job %d, %d threads", (int) i, threads);
            flint_free(json);
        }
        flint_free(alone);
        chebarb_problem_clear(problem);
    }
}

#include <string.h>
#include "base/job.h"
#include "test.h"

TEST(afford)
{
    chebarb_options_t opt;
    chebarb_reason_t why;
    chebarb_job_t job;

    chebarb_options_init(opt);
    CHECK(chebarb_job_start(job, why, opt) == CHEBARB_SUCCESS);
    CHECK(chebarb_job_afford(job, "sampling", 2e7) == CHEBARB_SUCCESS);
    CHECK(chebarb_job_afford(job, "sampling", 1e18) == CHEBARB_UNPROVED);
    CHECK(why->cause == CHEBARB_CAUSE_LIMIT && strstr(why->message, "the system offers"));

    opt->max_memory = 1e7;
    CHECK(chebarb_job_start(job, why, opt) == CHEBARB_SUCCESS);
    CHECK(chebarb_job_afford(job, "sampling", chebarb_ball_bytes(1e4, 6400)) == CHEBARB_SUCCESS);
    CHECK(chebarb_job_afford(job, "sampling", chebarb_ball_bytes(1e4, 8000)) == CHEBARB_UNPROVED);
    CHECK(why->cause == CHEBARB_CAUSE_LIMIT && strstr(why->message, "memory limit of 10 MB"));

    /* Work that no estimate foresaw is stopped at the next tick. */
    CHECK(chebarb_job_tick(job, "sampling", 0, 0) == CHEBARB_SUCCESS);
    job->start_memory -= 2e7;
    CHECK(chebarb_job_tick(job, "sampling", 0, 0) == CHEBARB_UNPROVED);

    opt->max_memory = -1;
    CHECK(chebarb_job_start(job, why, opt) == CHEBARB_INVALID);
    chebarb_options_clear(opt);
}

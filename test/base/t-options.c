#include <string.h>
#include "base/job.h"
#include "test.h"

static void
check_rejected(const chebarb_options_t opt, const char * word)
{
    chebarb_reason_t why;
    chebarb_job_t job;

    CHECK(chebarb_job_start(job, why, opt) == CHEBARB_INVALID);
    CHECK_MSG(why->cause == CHEBARB_CAUSE_INPUT && strstr(why->message, word), "%s", why->message);
}

TEST(options)
{
    chebarb_options_t opt;
    chebarb_job_t job;

    chebarb_options_init(opt);
    CHECK(chebarb_job_start(job, NULL, opt) == CHEBARB_SUCCESS);
    CHECK(chebarb_job_start(job, NULL, NULL) == CHEBARB_SUCCESS);
    CHECK(job->opt->degree == -1 && mag_is_zero(job->opt->tol));

    opt->ratio = 1;
    check_rejected(opt, "ratio");
    mag_inf(opt->tol);
    check_rejected(opt, "tolerance");
    opt->prec = opt->max_prec + 1;
    check_rejected(opt, "precision");
    opt->degree = opt->max_degree + 1;
    check_rejected(opt, "degree");
    chebarb_options_clear(opt);

    CHECK(strcmp(chebarb_version(), CHEBARB_VERSION) == 0);
    CHECK(strcmp(chebarb_method_name(CHEBARB_METHOD_TAYLOR), "taylor") == 0);
    CHECK(chebarb_method_name((chebarb_method) (CHEBARB_METHOD_TAYLOR + 1)) == NULL);
}

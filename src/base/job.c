#include <stdarg.h>
#include <string.h>
#include <time.h>
#include "base/job.h"

chebarb_status
chebarb_fail(chebarb_reason_t why, chebarb_cause cause, const char * format, ...)
{
    if (why != NULL)
    {
        char message[CHEBARB_MESSAGE_SIZE]; /* an argument may be why->message itself */
        va_list args;

        va_start(args, format);
        /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): started above */
        vsnprintf(message, sizeof message, format, args);
        va_end(args);
        *why = (chebarb_reason_struct){.cause = cause};
        snprintf(why->message, sizeof why->message, "%s", message);
    }
    return cause == CHEBARB_CAUSE_INPUT ? CHEBARB_INVALID : CHEBARB_UNPROVED;
}

chebarb_status
chebarb_name_variable(chebarb_reason_t why, chebarb_status status, const char * name)
{
    const char * place = status && why != NULL ? strstr(why->message, " x = ") : NULL;

    if (place != NULL && name != NULL)
        chebarb_fail(why, why->cause, "%.*s %.40s%s", (int) (place - why->message), why->message,
                     name, place + strlen(" x"));
    return status;
}

double
chebarb_clock(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double) now.tv_sec + 1e-9 * (double) now.tv_nsec;
}

static chebarb_status
check_range(chebarb_reason_t why, const char * what, slong value, slong low, slong high)
{
    if (low <= value && value <= high)
        return CHEBARB_SUCCESS;
    return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s must be from %ld to %ld, not %ld", what,
                        (long) FLINT_MAX(low, 0), (long) high, (long) value);
}

chebarb_status
chebarb_job_start(chebarb_job_t job, chebarb_reason_t why, const chebarb_options_t opt)
{
    if (opt == NULL)
        chebarb_options_init(job->opt);
    else
        *job->opt = *opt;
    opt = job->opt;
    job->why = why;
    job->start = chebarb_clock();
    job->start_memory = opt->max_memory > 0 ? chebarb_peak_memory() : 0;

    if (check_range(why, "the limit on the degree", opt->max_degree, 0, CHEBARB_DEGREE_LIMIT) ||
        check_range(why, "the limit on the precision", opt->max_prec, 64, CHEBARB_PREC_LIMIT) ||
        check_range(why, "the limit on the pieces", opt->max_pieces, 1, CHEBARB_DEGREE_LIMIT) ||
        check_range(why, "the degree", opt->degree, -1, opt->max_degree) ||
        check_range(why, "the precision", opt->prec, 0, opt->max_prec))
        return CHEBARB_INVALID;
    if (!mag_is_finite(opt->tol))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the tolerance must be finite");
    if (!(opt->ratio == 0 || opt->ratio > 1))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the ratio must be greater than 1");
    if (!(opt->max_seconds >= 0))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the time limit must not be negative");
    if (!(opt->max_memory >= 0))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the memory limit must not be negative");
    if (chebarb_method_name(opt->method) == NULL)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no method %d", (int) opt->method);
    return CHEBARB_SUCCESS;
}

int
chebarb_job_expired(const chebarb_job_struct * job)
{
    return job != NULL && job->opt->max_seconds > 0 &&
           chebarb_clock() - job->start > job->opt->max_seconds;
}

chebarb_status
chebarb_job_tick(const chebarb_job_t job, const char * stage, slong done, slong total)
{
    const chebarb_options_struct * opt = job->opt;

    if (opt->progress != NULL && opt->progress(opt->progress_param, stage, done, total))
        return chebarb_fail(job->why, CHEBARB_CAUSE_CANCELLED, "cancelled while %s", stage);
    if (chebarb_job_expired(job))
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the time limit of %g s passed while %s; raise it or ask for less",
                            opt->max_seconds, stage);
    if (opt->max_memory > 0)
        return chebarb_job_afford(job, stage, chebarb_peak_memory() - job->start_memory);
    return CHEBARB_SUCCESS;
}

chebarb_status
chebarb_job_blame_time(const chebarb_job_t job, chebarb_status status)
{
    if (status != CHEBARB_UNPROVED || job->why == NULL || !chebarb_job_expired(job) ||
        job->why->cause == CHEBARB_CAUSE_CANCELLED || strstr(job->why->message, "time limit"))
        return status;
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the time limit of %g s passed; raise it or ask for less",
                        job->opt->max_seconds);
}

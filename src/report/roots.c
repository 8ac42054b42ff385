#include "arb_chebfun/internal.h"
#include "report/words.h"

static chebarb_status
find_roots(chebarb_answers_struct * res, const chebarb_function_struct * f, slong prec,
           const chebarb_job_t job)
{
    if (f->slope->length == 0 && !job->opt->slopes)
        return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                            "roots need the functions' slopes; solve with that option set");
    return _arb_chebfun_roots(res->roots, f->fine, f->slope, (int[]){f->zero_at_a, f->zero_at_b},
                              prec, job);
}

chebarb_status
chebarb_report_roots(chebarb_report_t report, chebarb_reason_t why)
{
    const chebarb_status status = chebarb_report_search(report, why, find_roots);

    report->has_roots = status == CHEBARB_SUCCESS;
    return status;
}

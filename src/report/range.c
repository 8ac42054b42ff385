#include "arb_chebfun/internal.h"
#include "report/words.h"

static chebarb_status
find_range(chebarb_answers_struct * res, const chebarb_function_struct * f, slong prec,
           const chebarb_job_t job)
{
    return _arb_chebfun_range(res->min, res->max, f->fine, prec, job);
}

chebarb_status
chebarb_report_range(chebarb_report_t report, chebarb_reason_t why)
{
    const chebarb_status status = chebarb_report_search(report, why, find_range);

    report->has_range = status == CHEBARB_SUCCESS;
    return status;
}

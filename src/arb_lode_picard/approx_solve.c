#include "arb_lode_picard/picard.h"

chebarb_status
arb_lode_picard_approx_solve(arb_chebpoly_t res, chebarb_reason_t why, const arb_lode_t ode,
                             slong len, slong prec)
{
    chebarb_job_t job;
    chebarb_job_start(job, why, NULL);
    if (len < 1 || prec < 2)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the length must be at least 1, and the precision 2");
    chebarb_status status = arb_lode_verify_regular(why, ode);
    if (status != CHEBARB_SUCCESS)
        return status;

    picard_problem p;
    status = arb_lode_picard_problem_init(&p, why, ode);
    status = status ? status : arb_lode_picard_admit(&p, len, prec, job);
    status = status ? status : arb_lode_picard_problem_set_prec(&p, why, prec);

    /* The sweep starts further out, since its last coefficients are the least accurate. */
    int regular = 0;
    if (!status)
        status = arb_lode_picard_backward(res, &regular, &p, PICARD_GIVEN,
                                          len + len / 4 + 2 * p.rec->reach, job);
    if (!status && !regular)
        status = chebarb_fail(why, CHEBARB_CAUSE_SINGULAR,
                              "the truncated recurrence is singular; try another length");
    if (!status)
        arb_chebpoly_truncate(res, len);
    arb_lode_picard_problem_clear(&p);
    return status;
}

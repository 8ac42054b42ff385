#include "ellipse/internal.h"

/* The precision is raised to at most this many times what is asked, plus a constant. */
#define PREC_FACTOR 16
#define PREC_ALLOWANCE 65536

typedef struct
{
    const arb_struct *a, *b;
} ends_struct;

static void
fixed_ends(arb_t a, arb_t b, const void * param, slong prec)
{
    const ends_struct * ends = param;

    (void) prec;
    arb_set(a, ends->a);
    arb_set(b, ends->b);
}

chebarb_status
ellipse_set_expr(arb_chebmodel_t res, chebarb_reason_t why, const arb_expr_t f, const arb_t a,
                 const arb_t b, slong max_len, slong prec, const chebarb_job_struct * job)
{
    if (!arb_is_finite(a) || !arb_is_finite(b))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the interval's ends must be finite");
    if (max_len < 1 || prec < 2 || prec > CHEBARB_PREC_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the length must be positive, and the precision from 2 to %ld",
                            (long) CHEBARB_PREC_LIMIT);

    chebarb_job_struct quiet = job != NULL ? *job : (chebarb_job_struct){0};

    quiet.why = why;
    quiet.opt->progress = NULL;

    ends_struct ends = {.a = a, .b = b};
    ellipse_source_struct source = {.f = f,
                                    .ends = fixed_ends,
                                    .param = &ends,
                                    .removable = 1,
                                    .max_prec = PREC_FACTOR * prec + PREC_ALLOWANCE,
                                    .job = job != NULL ? &quiet : NULL};
    ellipse_samples_t samples;
    arb_chebmodel_t model;
    mag_t zero, markov;
    int final;

    mag_init(zero);
    mag_init(markov);
    arb_chebmodel_init(model);
    ellipse_samples_init(samples, &source, prec + ELLIPSE_GUARD_BITS);

    ellipse_goal_struct goal = {.tol = zero, .bits = prec, .max_len = max_len};
    chebarb_status status = ellipse_model(model, markov, &final, why, samples, &goal);

    if (!status)
        arb_chebmodel_swap(res, model);
    ellipse_samples_clear(samples);
    arb_chebmodel_clear(model);
    mag_clear(zero);
    mag_clear(markov);
    return status;
}

chebarb_status
arb_chebmodel_set_expr(arb_chebmodel_t res, chebarb_reason_t why, const arb_expr_t f, const arb_t a,
                       const arb_t b, slong max_len, slong prec)
{
    return ellipse_set_expr(res, why, f, a, b, max_len, prec, NULL);
}

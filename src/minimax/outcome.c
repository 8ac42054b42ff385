/* Filling in a result. */

#include "minimax/internal.h"

void
minimax_reset(chebarb_minimax_t res, const minimax_model_t model, slong length)
{
    chebarb_minimax_clear(res);
    chebarb_minimax_init(res);
    res->unknown = model->target->unknown;
    res->derivative = model->target->derivative;
    arb_expr_set(res->a, model->target->a);
    arb_expr_set(res->b, model->target->b);
    res->measure = model->measure;
    res->method = model->method;
    res->pieces = flint_malloc(length * sizeof *res->pieces);
    res->length = length;
    for (slong i = 0; i < length; i++)
    {
        chebarb_minimax_piece_struct * piece = res->pieces + i;

        fmpq_init(piece->end);
        fmpq_set_si(piece->end, i + 1, length);
        fmpq_init(piece->centre);
        fmpq_poly_init(piece->poly);
        piece->rational = 1;
        mag_init(piece->lower);
        mag_init(piece->bound);
        mag_init(piece->optimum);
        mag_init(piece->weight);
    }
}

void
minimax_gather(chebarb_minimax_t res, const minimax_model_t model)
{
    mag_set(res->isolation, model->isolation);
    for (slong i = 0; i < res->length; i++)
    {
        mag_max(res->lower, res->lower, res->pieces[i].lower);
        mag_max(res->bound, res->bound, res->pieces[i].bound);
        mag_max(res->optimum, res->optimum, res->pieces[i].optimum);
    }
}

int
minimax_within(const mag_t x, double ratio, const mag_t y)
{
    mag_t most;

    mag_init(most);
    mag_set_d(most, ratio);
    mag_mul(most, most, y);

    const int within = mag_cmp(x, most) <= 0;

    mag_clear(most);
    return within;
}

double
minimax_ratio(const chebarb_job_t job)
{
    return job->opt->ratio > 0 ? job->opt->ratio : MINIMAX_RATIO;
}

void
minimax_judge_ratio(chebarb_minimax_t res, const chebarb_job_t job)
{
    const double ratio = job->opt->ratio > 0 ? job->opt->ratio : CHEBARB_DEFAULT_CHECK_RATIO;

    if (minimax_within(res->bound, ratio, res->lower))
        return;
    res->missed = CHEBARB_MISSED_RATIO;
    chebarb_fail(res->shortfall, CHEBARB_CAUSE_UNCERTAIN,
                 "the error is lost in the enclosure of the function, which is uncertain or "
                 "looks like this polynomial");
}

int
minimax_in_doubles(const chebarb_minimax_shape_t shape)
{
    for (slong j = 0; j < shape->num_formats; j++)
        if (shape->formats[j].bits == MINIMAX_TWO_DOUBLES ||
            shape->formats[j].bits == MINIMAX_THREE_DOUBLES)
            return 1;
    return 0;
}

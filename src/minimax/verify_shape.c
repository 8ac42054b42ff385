/* Whether a shape asks for something that can be done. */

#include "minimax/internal.h"

static int
is_valid(const chebarb_minimax_format_t format)
{
    const int has_least = format->least_exp != -CHEBARB_MINIMAX_UNLIMITED;

    return format->bits >= !has_least && format->bits <= MINIMAX_MAX_EXP &&
           format->least_exp < format->most_exp && format->most_exp <= CHEBARB_MINIMAX_UNLIMITED &&
           (!has_least ||
            (format->least_exp >= -MINIMAX_MAX_EXP && format->least_exp <= MINIMAX_MAX_EXP));
}

chebarb_status
minimax_verify_shape(chebarb_reason_t why, const chebarb_minimax_shape_t shape)
{
    for (slong j = 0; j < shape->num_formats; j++)
        if (!is_valid(shape->formats + j))
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "format %ld is empty, or has too many bits or too fine a spacing",
                                (long) j + 1);
    if (fmpq_height_bits(shape->centre) > MINIMAX_MAX_EXP)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the centre has too many digits");
    return CHEBARB_SUCCESS;
}

static chebarb_status
invalid(const chebarb_job_t job, const char * message)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT, "%s", message);
}

static int
is_fixed(const fmpq_poly_t fixed, slong power)
{
    return power < fixed->length && !fmpz_is_zero(fixed->coeffs + power);
}

chebarb_status
minimax_list_powers(slong * powers, slong * count, fmpq_poly_t fixed,
                    const chebarb_minimax_shape_t shape, const chebarb_job_t job)
{
    const chebarb_options_struct * opt = job->opt;
    const slong limit = FLINT_MIN(CHEBARB_MINIMAX_DEGREE_LIMIT, opt->max_degree);
    const slong degree = opt->degree >= 0 ? opt->degree : limit;
    slong highest = FLINT_MAX(degree, fmpq_poly_degree(shape->fixed));

    for (slong j = 0; j < shape->num_powers; j++)
    {
        if (shape->powers[j] <= (j > 0 ? shape->powers[j - 1] : -1))
            return invalid(job, "the powers must increase, from 0 or above");
        highest = FLINT_MAX(highest, shape->powers[j]);
    }
    if (highest > limit)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "a best polynomial's degree is at most %ld; allow several pieces, or "
                            "take a Chebyshev series",
                            (long) limit);
    *count = 0;
    minimax_shift(fixed, shape->fixed, shape->centre);
    if (fmpq_poly_degree(fixed) > degree ||
        (shape->num_powers > 0 && shape->powers[shape->num_powers - 1] > degree))
        return invalid(job, "the powers or the fixed part pass the degree");
    for (slong j = 0; j < shape->num_powers; j++)
    {
        if (is_fixed(fixed, shape->powers[j]))
            return invalid(job, "a power is both free and in the fixed part");
        powers[(*count)++] = shape->powers[j];
    }
    for (slong k = 0; shape->num_powers == 0 && k <= degree; k++)
        if (!is_fixed(fixed, k))
            powers[(*count)++] = k;
    if (*count == 0)
        return invalid(job, "no power is free; raise the degree, or check the fixed part");
    return shape->num_formats > *count
               ? invalid(job, "there are more formats than free coefficients")
               : CHEBARB_SUCCESS;
}

chebarb_status
minimax_verify_table(const chebarb_minimax_shape_t shape, int table, int sized,
                     const chebarb_job_t job)
{
    const slong pieces = shape->pieces;

    if (pieces < 0)
        return invalid(job, "the number of pieces is negative");
    if (pieces > job->opt->max_pieces)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the table is too long; raise the limit on the pieces");
    if (table && (shape->fixed->length > 0 || !fmpq_is_zero(shape->centre)))
        return invalid(job, "each piece of a table has its own centre, and no fixed part");
    if (table && pieces == 0 && !sized)
        return invalid(job, "a table needs a fixed degree, or its number of pieces");
    return CHEBARB_SUCCESS;
}

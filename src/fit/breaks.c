/* The refusal of one polynomial for a function with breaks. */

#include "arb_expr_plan/internal.h"
#include "fit/internal.h"

/* The place of a share, for a message; free it with flint_free. */
static char *
place_str(const arb_chebfun_t f, const fmpq_t lo, const fmpq_t hi)
{
    arb_expr_t a = {{NULL}}, b = {{NULL}};

    arb_expr_set_arb(a, f->a);
    arb_expr_set_arb(b, f->b);

    char * text = arb_expr_place_str(a, b, lo, hi);

    arb_expr_clear(a);
    arb_expr_clear(b);
    return text;
}

/* Half the distance between the values on the jump's two sides, or its own, from below. */
static void
half_height(mag_t res, const arb_chebfun_t f, const arb_chebfun_jump_struct * jump, slong prec)
{
    const slong first = arb_chebfun_locate(f, jump->lo), last = arb_chebfun_locate(f, jump->hi);
    arb_ptr values = _arb_vec_init(4);
    mag_t gap;

    mag_init(gap);
    arb_chebfun_piece_value(values, f, first - (first > 0 && !fmpq_is_one(jump->lo)), jump->lo,
                            prec);
    arb_chebfun_piece_value(values + 1, f, last, jump->hi, prec);
    arb_set(values + 2, chebfun_is_point(jump) ? jump->value : values);
    mag_zero(res);
    for (int i = 0; i < 3; i++)
    {
        arb_sub(values + 3, values + i, values + (i + 1) % 3, prec);
        arb_get_mag_lower(gap, values + 3);
        if (arb_is_finite(values + 3))
            mag_max(res, res, gap);
    }
    mag_mul_2exp_si(res, res, -1);
    mag_clear(gap);
    _arb_vec_clear(values, 4);
}

chebarb_status
chebarb_fit_refuse_jumps(const arb_chebfun_t f, const chebarb_goal_t goal, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    char digits[CHEBARB_MAG_TEXT_SIZE];
    mag_t least;

    mag_init(least);
    for (slong k = 0; k < f->num_jumps && !status; k++)
    {
        half_height(least, f, f->jumps + k, goal->prec);
        if (mag_cmp(least, goal->tol) <= 0)
            continue;

        char * place = place_str(f, f->jumps[k].lo, f->jumps[k].hi);

        chebarb_mag_format(digits, least, 0);
        status =
            chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                         "the function jumps at %s, so one polynomial has an error of about %s "
                         "or more; allow several pieces, or ask for a fixed degree",
                         place, digits);
        flint_free(place);
    }
    mag_clear(least);
    return status;
}

chebarb_status
chebarb_fit_refuse_kink(const chebarb_function_struct * f, const chebarb_goal_t goal,
                        const chebarb_job_t job)
{
    char * place = place_str(f->fine, f->first_break, f->first_break);
    const chebarb_status status =
        chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                     "the problem has a kink or a jump at %s, and one polynomial of this accuracy "
                     "would pass degree %ld; allow several pieces, or raise the tolerance",
                     place, (long) goal->len - 1);

    flint_free(place);
    return status;
}

/* Narrows the bracket of one eigenvalue; see doc/proofs/sturm.rst, "the index". */

#include "sturm/guess/guess.h"

/* A table's limit is found to about 2^-this of the bracket's width. */
#define LIMIT_HALVINGS 8

void
sturm_bracket_init(sturm_bracket * b)
{
    *b = (sturm_bracket){.index = 0};
}

void
sturm_bracket_clear(sturm_bracket * b)
{
    arf_clear(b->at);
    arf_clear(b->at + 1);
    mag_clear(b->unit);
}

void
sturm_bracket_get_arb(arb_t res, const sturm_bracket * b)
{
    arb_set_interval_arf(res, b->at, b->at + 1, ARF_PREC_EXACT);
}

chebarb_status
sturm_bracket_table(sturm_table * table, const sturm_form * form, const sturm_bracket * b,
                    slong bits, int for_functions, const chebarb_job_t job)
{
    arb_expr_t lambda = {{NULL}};
    arb_t window;

    arb_init(window);
    sturm_bracket_get_arb(window, b);
    arb_expr_set_arb(lambda, window);

    const chebarb_status status = sturm_table_init(table, form, lambda, bits, for_functions, job);

    arb_clear(window);
    arb_expr_clear(lambda);
    return status;
}

static int
is_inside(const sturm_bracket * b, const arf_t lambda)
{
    return arf_is_finite(lambda) && arf_cmp(b->at, lambda) < 0 && arf_cmp(lambda, b->at + 1) < 0;
}

static int
is_within(const arf_t x, const arf_t y, const mag_t width)
{
    arf_t gap;

    arf_init(gap);
    arf_sub(gap, x, y, MAG_BITS, ARF_RND_UP);

    const int within = arf_cmpabs_mag(gap, width) <= 0;

    arf_clear(gap);
    return within;
}

/* Shoots at a point of the window, and moves an end of the bracket there if it is inside. Returns 0
   if the shot does not tell on which side the eigenvalue is. */
static int
shoot_at(sturm_bracket * b, sturm_secant * secant, const sturm_table * table, const arf_t lambda)
{
    arb_t nu, point;

    arb_init(nu);
    arb_init(point);
    arb_set_arf(point, lambda);
    sturm_shoot(nu, table, point);

    const int tells = arb_is_finite(nu) && !arb_contains_si(nu, b->index);

    if (tells && is_inside(b, lambda))
        arf_set(b->at + (arf_cmp_si(arb_midref(nu), b->index) > 0), lambda);
    if (tells && secant != NULL)
        sturm_secant_note(secant, lambda, nu, b->index, table->prec);
    arb_clear(nu);
    arb_clear(point);
    return tells;
}

/* Brings one end near a point where the shot does not tell: by growing steps, then by halving. */
static void
approach(sturm_bracket * b, const sturm_table * table, const arf_t blind, int side,
         const mag_t width)
{
    arf_t inner, step, next;
    int is_limited = 0;

    arf_init(inner);
    arf_init(step);
    arf_init(next);
    arf_set(inner, blind);
    arf_set_mag(step, width);
    arf_mul_si(step, step, side ? 7 : -7, MAG_BITS, ARF_RND_DOWN);
    arf_mul_2exp_si(step, step, -4);
    for (;; is_limited = 1)
    {
        arf_add(next, blind, step, ARF_PREC_EXACT, ARF_RND_DOWN);
        if (!is_inside(b, next) || shoot_at(b, NULL, table, next))
            break;
        arf_set(inner, next);
        arf_mul_2exp_si(step, step, 2);
    }
    for (int i = 0; is_limited && i < LIMIT_HALVINGS; i++)
    {
        arf_add(next, inner, b->at + side, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_mul_2exp_si(next, next, -1);
        if (is_inside(b, next) && !shoot_at(b, NULL, table, next))
            arf_set(inner, next);
    }
    arf_clear(inner);
    arf_clear(step);
    arf_clear(next);
}

int
sturm_narrow(sturm_bracket * b, const sturm_table * table, const mag_t width,
             const chebarb_job_t job)
{
    sturm_secant secant;
    arf_t next;

    arf_init(next);
    sturm_secant_init(&secant);
    for (slong i = 0;
         i < 4 * table->prec && !is_within(b->at, b->at + 1, width) && !chebarb_job_expired(job);
         i++)
    {
        sturm_secant_next(next, &secant, b, width, table->prec);
        if (!is_inside(b, next))
        {
            arf_add(next, b->at, b->at + 1, ARF_PREC_EXACT, ARF_RND_DOWN);
            arf_mul_2exp_si(next, next, -1);
        }
        if (shoot_at(b, &secant, table, next))
            continue;
        approach(b, table, next, 0, width);
        approach(b, table, next, 1, width);
        break;
    }
    sturm_secant_clear(&secant);
    arf_clear(next);
    return is_within(b->at, b->at + 1, width);
}

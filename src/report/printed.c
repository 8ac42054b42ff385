/* A function's coefficients and bounds in decimals; see doc/proofs/printing.rst, "printed bounds".
 */

#include "arb_chebfun/internal.h"
#include "report/decimal.h"

/* Rounding the coefficients adds at most 2^-this of a bound. */
#define ROUNDING_BITS 12
/* A bound has this many significant digits, or more if the room is short. */
#define BOUND_DIGITS 4
/* Sums of bounds are far more accurate than a mag_t, whose rounding could use up the room. */
#define SUM_PREC 192
/* A polynomial with no lower bound, and a bound below 2^-this of its size, may well be exact. */
#define EXACT_BITS 192

/* Lowers room to 2^-shift gap, unless the gap is negative: that goal is missed already. */
static void
limit_room(mag_t room, const arf_t gap, slong shift)
{
    mag_t t;

    if (arf_is_nan(gap) || arf_sgn(gap) < 0)
        return;
    mag_init(t);
    arf_get_mag_lower(t, gap);
    mag_mul_2exp_si(t, t, -shift);
    mag_min(room, room, t);
    mag_clear(t);
}

/* Both bounds may move by twice the room and keep the ratio. */
static void
keep_ratio(mag_t room, const arf_t lower, const arf_t bound, double ratio)
{
    arf_t r, gap;

    arf_init(r);
    arf_init(gap);
    arf_set_d(r, ratio);
    arf_mul(gap, r, lower, SUM_PREC, ARF_RND_FLOOR);
    arf_sub(gap, gap, bound, SUM_PREC, ARF_RND_FLOOR);
    arf_add_ui(r, r, 1, SUM_PREC, ARF_RND_CEIL);
    arf_div(gap, gap, r, SUM_PREC, ARF_RND_FLOOR);
    limit_room(room, gap, 2);
    arf_clear(r);
    arf_clear(gap);
}

/* How far a bound may move for the coefficients' rounding, and again for its own. */
static void
find_room(mag_t room, const mag_t least, const mag_t most, const chebarb_options_t opt)
{
    arf_t lower, bound, gap;

    arf_init(lower);
    arf_init(bound);
    arf_init(gap);
    arf_set_mag(lower, least);
    arf_set_mag(bound, most);
    mag_set(room, most);
    if (opt != NULL && !mag_is_zero(opt->tol))
    {
        arf_set_mag(gap, opt->tol);
        arf_sub(gap, gap, bound, SUM_PREC, ARF_RND_FLOOR);
        limit_room(room, gap, 1);
    }
    if (opt != NULL && opt->ratio > 1)
        keep_ratio(room, lower, bound, opt->ratio);
    else
    {
        keep_ratio(room, lower, bound, CHEBARB_DEFAULT_RATIO);
        keep_ratio(room, lower, bound, CHEBARB_DEFAULT_CHECK_RATIO);
    }
    arf_clear(lower);
    arf_clear(bound);
    arf_clear(gap);
}

static char *
bound_str(const arf_t x, const mag_t room, arf_rnd_t rnd)
{
    mag_t step;

    mag_init(step);
    chebarb_decimal_step(step, x, BOUND_DIGITS);
    mag_min(step, step, room);
    char * res = chebarb_decimal_round(x, step, rnd);
    mag_clear(step);
    return res;
}

void
chebarb_printed_bounds(char ** lo, char ** hi, const mag_t lower, const mag_t bound,
                       const chebarb_options_t opt)
{
    mag_t room;
    arf_t x;

    mag_init(room);
    arf_init(x);
    find_room(room, lower, bound, opt);
    arf_set_mag(x, lower);
    *lo = bound_str(x, room, ARF_RND_FLOOR);
    arf_set_mag(x, bound);
    *hi = bound_str(x, room, ARF_RND_CEIL);
    mag_clear(room);
    arf_clear(x);
}

void
chebarb_piece_bound(mag_t res, const chebarb_function_struct * f, slong i)
{
    const arb_chebmodel_struct * model = f->fun->pieces + i;

    mag_set(res, model->err_sup);
    for (slong k = 0; k < model->poly->length; k++)
        mag_add(res, res, arb_radref(model->poly->coeffs + k));
    mag_min(res, res, f->bound);
}

static void
free_strings(char ** strings, slong len)
{
    for (slong k = 0; k < len && strings != NULL; k++)
        flint_free(strings[k]);
}

/* Rounds to far fewer digits if that costs no more than the bound and the room, so that the
   binary neighbour of 0.1 is printed as 0.1; otherwise returns 0. */
static int
print_short(char ** coeffs, mag_t err, const arb_chebpoly_t poly, const mag_t bound,
            const mag_t room)
{
    mag_t step;

    mag_init(step);
    arb_chebpoly_norm_l1(step, poly);
    mag_mul_2exp_si(step, step, -EXACT_BITS);

    int is_short = !mag_is_zero(bound) && mag_cmp(bound, step) < 0;
    if (is_short)
    {
        mag_mul_2exp_si(step, bound, EXACT_BITS / 2);
        chebarb_decimal_vec(coeffs, err, poly->coeffs, poly->length, step);
        is_short = mag_cmp(err, bound) <= 0 && mag_cmp(err, room) <= 0;
        if (!is_short)
            free_strings(coeffs, poly->length);
    }
    mag_clear(step);
    return is_short;
}

/* Sets err to the rounding's size, and upper to the piece's bound with it. */
static void
print_piece(chebarb_printed_piece_struct * res, arf_t upper, mag_t err,
            const chebarb_function_struct * f, slong i, const mag_t room, int with_coeffs)
{
    const arb_chebpoly_struct * poly = f->fun->pieces[i].poly;
    mag_t bound, step, count;
    arb_t zero;
    arf_t t;

    mag_init(bound);
    mag_init(step);
    mag_init(count);
    arb_init(zero);
    arf_init(t);
    res->start = chebarb_decimal_fmpq(f->fun->breaks + i);
    res->end = chebarb_decimal_fmpq(f->fun->breaks + i + 1);
    res->is_narrow = arb_chebfun_is_narrow(f->fun, i);
    res->length = FLINT_MAX(poly->length, 1);
    res->coeffs = with_coeffs ? flint_malloc(res->length * sizeof *res->coeffs) : NULL;

    chebarb_piece_bound(bound, f, i);
    mag_mul_2exp_si(step, bound, -ROUNDING_BITS);
    mag_min(step, step, room);
    mag_set_ui(count, res->length);
    mag_div_lower(step, step, count);
    if (!mag_is_zero(f->lower) || !print_short(res->coeffs, err, poly, bound, room))
        chebarb_decimal_vec(res->coeffs, err, poly->length ? poly->coeffs : zero, res->length,
                            step);

    arf_set_mag(upper, bound);
    arf_set_mag(t, err);
    arf_add(upper, upper, t, SUM_PREC, ARF_RND_CEIL);
    res->bound = bound_str(upper, room, ARF_RND_CEIL);
    mag_clear(bound);
    mag_clear(step);
    mag_clear(count);
    arb_clear(zero);
    arf_clear(t);
}

static void
print_function(chebarb_printed_t res, const chebarb_function_struct * f,
               const chebarb_options_t opt, int with_coeffs)
{
    mag_t room, err, largest_err;
    arf_t t, upper, outside, lower;
    int has_narrow = 0;

    mag_init(room);
    mag_init(err);
    mag_init(largest_err);
    arf_init(t);
    arf_init(upper);
    arf_init(outside);
    arf_init(lower);
    find_room(room, f->lower, f->bound, opt);
    res->length = f->fun->length;
    res->pieces = flint_malloc(FLINT_MAX(res->length, 1) * sizeof *res->pieces);
    for (slong i = 0; i < res->length; i++)
    {
        print_piece(res->pieces + i, t, err, f, i, room, with_coeffs);
        arf_max(upper, upper, t);
        has_narrow |= res->pieces[i].is_narrow;
        if (res->pieces[i].is_narrow)
            continue;
        arf_max(outside, outside, t);
        mag_max(largest_err, largest_err, err);
    }
    res->outside = has_narrow ? bound_str(outside, room, ARF_RND_CEIL) : NULL;
    res->bound = bound_str(upper, room, ARF_RND_CEIL);

    arf_set_mag(lower, f->lower);
    arf_set_mag(t, largest_err);
    arf_sub(lower, lower, t, SUM_PREC, ARF_RND_FLOOR);
    if (arf_sgn(lower) < 0)
        arf_zero(lower);
    res->lower = bound_str(lower, room, ARF_RND_FLOOR);
    mag_clear(room);
    mag_clear(err);
    mag_clear(largest_err);
    arf_clear(t);
    arf_clear(upper);
    arf_clear(outside);
    arf_clear(lower);
}

void
chebarb_printed_init(chebarb_printed_t res, const chebarb_function_struct * f,
                     const chebarb_options_t opt)
{
    print_function(res, f, opt, 1);
}

void
chebarb_printed_init_brief(chebarb_printed_t res, const chebarb_function_struct * f,
                           const chebarb_options_t opt)
{
    print_function(res, f, opt, 0);
}

void
chebarb_printed_clear(chebarb_printed_t printed)
{
    for (slong i = 0; i < printed->length; i++)
    {
        chebarb_printed_piece_struct * piece = printed->pieces + i;

        free_strings(piece->coeffs, piece->length);
        flint_free(piece->coeffs);
        flint_free(piece->start);
        flint_free(piece->end);
        flint_free(piece->bound);
    }
    flint_free(printed->pieces);
    flint_free(printed->lower);
    flint_free(printed->bound);
    flint_free(printed->outside);
}

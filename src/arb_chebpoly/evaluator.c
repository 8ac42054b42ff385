/* See doc/proofs/polynomials.rst, "fixed-point evaluation" and "local interpolation". */

#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/limbs.h"
#include "arb_chebpoly/scale.h"
#include "chebd/internal.h"

/* The numbers are at most 2^-HEADROOM_BITS of their range before errors and small factors. */
#define HEADROOM_BITS 4
/* Grids are tried from 4 points per degree on, while they take at most this many limbs. */
#define LEAST_DENSITY 4
#define LARGEST_GRID_LIMBS 4e6
/* Scratch space up to this many limbs is on the stack. */
#define STACK_LIMBS 512

static void
find_moments(chebarb_evaluator_t e, const arb_chebpoly_t f, const fmpz_t top)
{
    chebd_t scaled;
    chebd_init(scaled);
    chebd_set_scaled(scaled, f->coeffs, f->length, top, 0);
    double sums[3] = {0, 0, 0};
    for (slong k = 0; k < scaled->length; k++)
    {
        const double size = fabs(scaled->c[k]), index = (double) k;
        sums[0] += size;
        sums[1] += size * index;
        sums[2] += size * index * index;
    }
    /* A coefficient has lost at most one rounding, or else CHEBD_TINY. */
    const double len = (double) f->length, lost = len * len * len * CHEBD_TINY;
    for (int m = 0; m < 3; m++)
    {
        mag_set_d(e->moments + m, chebd_up(sums[m] + lost, f->length + 4));
        mag_mul_2exp_fmpz(e->moments + m, e->moments + m, top);
    }
    chebd_clear(scaled);
}

/* Leaves out the last coefficients while they are below 2^(top - bits). */
static void
drop_tail(chebarb_evaluator_t e, const arb_chebpoly_t f, const fmpz_t top, slong bits)
{
    for (e->length = f->length; e->length > 0; e->length--)
    {
        arf_srcptr last = arb_midref(f->coeffs + e->length - 1);
        if (!arf_is_zero(last) && _fmpz_sub_small(top, ARF_EXPREF(last)) < bits)
            break;
    }
    mag_set_ui_2exp_si(e->err, f->length - e->length, -bits);
    mag_mul_2exp_fmpz(e->err, e->err, top);
}

/* The width at which numbers up to `size` have a unit of at most 2^-bits of the l1 norm. */
static slong
width_for(const chebarb_evaluator_t e, const mag_t size, slong bits)
{
    return limbs_width(bits + HEADROOM_BITS + 1 +
                       _fmpz_sub_small(MAG_EXPREF(size), MAG_EXPREF(e->moments)));
}

/* The recurrence's b_k is about as small as the coefficients from k on, so it needs fewer limbs. */
static void
find_widths(chebarb_evaluator_t e, const arb_chebpoly_t f, const mag_t size)
{
    const slong spare = 2 * (slong) FLINT_BIT_COUNT(e->length) + 3;
    slong width = LIMBS_SMALL + 1;

    e->widths = flint_malloc((e->length + 1) * sizeof(slong));
    for (slong k = e->length - 1; k >= 0; k--)
    {
        arf_srcptr c = arb_midref(f->coeffs + k);
        const slong unused = _fmpz_sub_small(MAG_EXPREF(size), ARF_EXPREF(c)) - spare;

        if (!arf_is_zero(c))
            width = FLINT_MAX(width, e->width - FLINT_MAX(unused, 0) / FLINT_BITS);
        e->widths[k] = width;
    }
}

/* Rough times in nanoseconds, which only the choice of method depends on. */
static double
add_cost(slong w)
{
    return w <= LIMBS_SMALL ? 0.3 * (double) w : 2 + 0.3 * (double) w;
}

static double
mul_cost(slong w)
{
    return (w <= LIMBS_SMALL ? 0 : 8) + 0.5 * (double) (w * w);
}

static double
step_cost(slong w)
{
    return mul_cost(w) + 4 * add_cost(w);
}

/* Replaces Clenshaw's recurrence by the grid that costs least, if any costs less. */
static void
choose_grid(chebarb_evaluator_t e, slong count, slong prec)
{
    const slong degree = e->length - 1;
    double best = (double) degree * step_cost(e->width);
    for (slong k = 1; k <= degree && e->widths != NULL; k++)
        best -= step_cost(e->width) - step_cost(e->widths[k]);
    best *= (double) count;
    for (slong grid = chebd_transform_size(LEAST_DENSITY * degree);; grid *= 2)
    {
        const slong levels = (slong) FLINT_BIT_COUNT(grid);
        const double gain = log2(2 * (double) grid / (CHEBD_PI_UP * (double) degree));
        const slong points = 2 * (slong) ((double) (prec + 12) / (2 * gain) + 1);
        const slong bits = FLINT_MAX(prec + (slong) FLINT_BIT_COUNT(points), points) + levels + 4;
        const slong w = width_for(e, e->moments, bits);
        const double k = (double) points, add = add_cost(w), mul = mul_cost(w);
        const double setup = (double) grid * (double) levels * (mul + 2 * add);
        const double each = k * k / 2 * add + 2 * k * mul + 700 + 60 * mul;
        if (setup >= best || (e->grid > 0 && (double) (grid * w) > LARGEST_GRID_LIMBS))
            break;
        if (setup + (double) count * each < best)
        {
            best = setup + (double) count * each;
            e->grid = grid;
            e->points = points;
            e->width = w;
        }
    }
}

static void
add_units(chebarb_evaluator_t e, slong count)
{
    mag_t units;
    mag_init(units);
    mag_set_ui(units, count);
    mag_mul_2exp_fmpz(units, units, e->unit);
    mag_add(e->err, e->err, units);
    mag_clear(units);
}

/* Adds (points + 1) (degree pi / 2 grid)^points times the l1 norm to the error. */
static void
add_interpolation_remainder(chebarb_evaluator_t e)
{
    mag_t bound;
    mag_init(bound);
    mag_const_pi(bound);
    mag_mul_ui(bound, bound, e->length - 1);
    mag_div_ui(bound, bound, 2 * e->grid);
    mag_pow_ui(bound, bound, e->points);
    mag_mul_ui(bound, bound, e->points + 1);
    mag_addmul(e->err, bound, e->moments);
    mag_clear(bound);
}

/* Turns the coefficients, which are followed by zeros up to the grid's size, into its values. */
static void
prepare_grid(chebarb_evaluator_t e)
{
    const slong w = e->width;
    mp_ptr coeffs = e->numbers;
    e->numbers = flint_malloc((e->grid + 1) * w * sizeof(mp_limb_t));
    chebarb_limbs_cosine_sums(e->numbers, coeffs, e->grid, w);
    flint_free(coeffs);

    /* Each quotient has a zero integer part, which the next one overwrites. */
    e->factors = flint_malloc((2 * e->points * w + 1) * sizeof(mp_limb_t));
    for (slong j = 1; j < e->points; j++)
    {
        const mp_limb_t one = 1, offset = j / 2;
        mpn_divrem_1(e->factors + 2 * j * w, w, &one, 1, j + 1);
        if (j == 1)
            mpn_sub_1(e->factors + 2 * w, e->factors + 2 * w, w, 1);
        mpn_divrem_1(e->factors + (2 * j + 1) * w, w, &offset, 1, j + 1);
    }
    arb_const_pi(e->angle_scale, FLINT_BITS * w);
    arb_ui_div(e->angle_scale, 2 * e->grid, e->angle_scale, FLINT_BITS * w);
    add_units(e, e->points * (e->length + 4 * e->grid + 3));
    add_interpolation_remainder(e);
}

void
chebarb_evaluator_init(chebarb_evaluator_t e, const arb_chebpoly_t f, slong count, slong prec)
{
    mag_t size;
    mag_init(size);
    fmpz_init(e->unit);
    arb_init(e->angle_scale);
    mag_init(e->err);
    mag_init(e->negligible);
    for (int m = 0; m < 3; m++)
        mag_init(e->moments + m);
    e->grid = e->points = 0;
    e->factors = NULL;
    e->widths = NULL;

    const slong bits = FLINT_MAX(prec, 0) + (slong) FLINT_BIT_COUNT(f->length) + 3;
    _arb_chebpoly_top_exponent(e->unit, f->coeffs, f->length);
    find_moments(e, f, e->unit);
    mag_mul_2exp_si(e->negligible, e->moments, -prec - 1);
    drop_tail(e, f, e->unit, bits);
    mag_add(size, e->moments, e->moments + 1);
    e->width = width_for(e, size, bits);
    if (e->width > LIMBS_SMALL)
        find_widths(e, f, size);
    if (count > 1 && e->length > 1)
        choose_grid(e, count, FLINT_MAX(prec, 0));

    const slong w = e->width;
    fmpz_sub_ui(e->unit, MAG_EXPREF(e->grid > 0 ? e->moments : size),
                FLINT_BITS * w - HEADROOM_BITS);
    e->numbers = flint_calloc((FLINT_MAX(e->grid, e->length) + 1) * w, sizeof(mp_limb_t));
    for (slong k = 0; k < e->length; k++)
        chebarb_limbs_set_arf(e->numbers + k * w, arb_midref(f->coeffs + k), e->unit, w);
    if (e->grid > 0)
        prepare_grid(e);
    else
        add_units(e, 4 * e->length);
    if (e->length == 0)
    {
        /* Every midpoint is zero, so there is no scale, and no error. */
        mag_zero(e->err);
        for (int m = 0; m < 3; m++)
            mag_zero(e->moments + m);
    }
    mag_clear(size);
}

void
chebarb_evaluator_clear(chebarb_evaluator_t e)
{
    flint_free(e->numbers);
    flint_free(e->factors);
    flint_free(e->widths);
    fmpz_clear(e->unit);
    arb_clear(e->angle_scale);
    mag_clear(e->err);
    mag_clear(e->negligible);
    for (int m = 0; m < 3; m++)
        mag_clear(e->moments + m);
}

/* The value at the fraction x, or at -x; scratch has 5 numbers. */
LIMBS_INLINE void
clenshaw(mp_ptr res, const chebarb_evaluator_t e, mp_srcptr x, int negative, mp_ptr scratch,
         slong w)
{
    mp_limb_t local[5 * LIMBS_SMALL] = {0};
    mp_ptr newer = w <= LIMBS_SMALL ? local : scratch, older = newer + w, term = older + w;
    slong v = w <= LIMBS_SMALL ? w : 1; /* the limbs in use */
    mpn_zero(newer, 2 * w);
    for (slong k = e->length - 1; k >= 0; k--)
    {
        for (; w > LIMBS_SMALL && v < e->widths[k]; v++)
        {
            newer[v] = limbs_sign(newer, v);
            older[v] = limbs_sign(older, v);
        }
        limbs_mul(term, newer, x + w - v, term + w, v);
        limbs_add_or_sub(older, older, e->numbers + k * w, !negative || k % 2 == 0, v);
        if (k > 0)
            limbs_add(term, term, term, v);
        limbs_sub(term, term, older, v);
        limbs_copy(older, newer, v);
        limbs_copy(newer, term, v);
    }
    for (slong i = 0; i < w; i++)
        res[i] = limbs_at(newer, v, i);
}

/* Gauss's formula at the fraction t of a cell; scratch has points + 4 numbers. */
LIMBS_INLINE void
gauss(mp_ptr res, const chebarb_evaluator_t e, slong cell, mp_srcptr t, mp_ptr scratch, slong w)
{
    const slong points = e->points, centre = points / 2 - 1;
    mp_ptr table = scratch, rest = table + points * w, factor = rest + w, work = factor + w;
    for (slong i = 0; i < points; i++)
    {
        const slong turn = (cell - centre + i) & (2 * e->grid - 1);
        limbs_copy(table + i * w, e->numbers + FLINT_MIN(turn, 2 * e->grid - turn) * w, w);
    }

    /* Step j leaves the j-th differences in the first points - j entries; the one that the formula
       needs goes to the entry that has just become free. */
    limbs_copy(res, table + centre * w, w);
    for (slong j = 1; j < points; j++)
    {
        for (slong i = 0; i < points - j; i++)
            limbs_sub(table + i * w, table + (i + 1) * w, table + i * w, w);
        limbs_copy(table + (points - j) * w, table + (centre - j / 2) * w, w);
    }

    for (slong i = 0; i < w; i++)
        rest[i] = ~t[i];
    mp_ptr sum = table + w;
    for (slong j = points - 2; j >= 1; j--)
    {
        limbs_mul(factor, e->factors + 2 * j * w, j % 2 ? rest : t, work, w);
        limbs_add(factor, factor, e->factors + (2 * j + 1) * w, w);
        limbs_mul(sum, sum, factor, work, w);
        limbs_add_or_sub(sum, table + (points - j) * w, sum, j % 2 == 1, w);
    }
    limbs_mul(sum, sum, t, work, w);
    limbs_add(res, res, sum, w);
}

/* Splits the place of arccos(x) on the grid into a cell and a fraction, and adds to err what the
   place's inaccuracy costs. x is taken to the nearer end if it is outside [-1, 1]. */
static slong
locate(mp_ptr fraction, mag_t err, const chebarb_evaluator_t e, const arf_t x)
{
    const slong wp = FLINT_BITS * e->width;
    arb_t place, sum;
    arb_init(place);
    arb_init(sum);
    if (arf_cmpabs_2exp_si(x, 0) < 0)
    {
        arf_abs(arb_midref(sum), x);
        arb_sub_ui(place, sum, 1, wp);
        arb_neg(place, place);
        arb_add_ui(sum, sum, 1, wp);
        arb_div(place, place, sum, wp);
        arb_sqrt(place, place, wp);
        arb_atan(place, place, wp);
        arb_mul(place, place, e->angle_scale, wp);
    }
    if (arf_sgn(x) < 0)
    {
        arb_sub_ui(place, place, e->grid, wp);
        arb_neg(place, place);
    }
    const slong cell = arf_get_si(arb_midref(place), ARF_RND_FLOOR);
    arb_sub_si(place, place, cell, wp);
    chebarb_limbs_set_fraction(fraction, arb_midref(place), e->width);

    /* The angle is pi / grid < 4 / grid times the place. */
    arb_add_error_2exp_si(place, -wp);
    mag_mul_2exp_si(arb_radref(place), arb_radref(place), 3 - (slong) FLINT_BIT_COUNT(e->grid));
    mag_addmul(err, arb_radref(place), e->moments + 1);
    arb_clear(place);
    arb_clear(sum);
    return cell;
}

static void
add_variation(mag_t err, const chebarb_evaluator_t e, const arb_t t)
{
    mag_t change, inner;
    mag_init(change);
    mag_init(inner);
    mag_mul(change, arb_radref(t), e->moments + 2);
    if (mag_cmp(change, e->negligible) > 0)
    {
        _arb_chebpoly_angle_slope(inner, t);
        mag_mul(inner, inner, e->moments + 1);
        mag_mul(inner, inner, arb_radref(t));
        mag_min(change, change, inner);
    }
    mag_add(err, err, change);
    mag_clear(change);
    mag_clear(inner);
}

void
chebarb_evaluator_evaluate(arb_t res, const chebarb_evaluator_t e, const arb_t t, slong prec)
{
    const slong w = e->width, needed = (e->points + 7) * w;
    mp_limb_t stack[STACK_LIMBS];
    mp_ptr value = needed <= STACK_LIMBS ? stack : flint_malloc(needed * sizeof(mp_limb_t));
    mp_ptr fraction = value + w, scratch = fraction + w;
    mag_t err;
    mag_init_set(err, e->err);
    if (!arb_is_exact(t))
        add_variation(err, e, t);

    if (e->grid > 0)
    {
        const slong cell = locate(fraction, err, e, arb_midref(t));
        LIMBS_DISPATCH(w, gauss, value, e, cell, fraction, scratch);
    }
    else
    {
        chebarb_limbs_set_fraction(fraction, arb_midref(t), w);
        LIMBS_DISPATCH(w, clenshaw, value, e, fraction, arf_sgn(arb_midref(t)) < 0, scratch);
    }
    chebarb_limbs_get_arb(res, value, e->unit, err, prec, w);

    mag_clear(err);
    if (value != stack)
        flint_free(value);
}

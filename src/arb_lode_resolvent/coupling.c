#include "arb_lode_resolvent/coupling.h"
#include "chebfix/internal.h"
#include "chebarb/arb_perov.h"

/* Removes c_node from link a, which ties it to c_left, and link b, which ties it to c_right. Of
   their 2p rows, taken in the order of `rows`, the first p read S c_node + U (c_left, c_right) and
   give c_node; the others, less `rest` c_node, become the new link b. */
typedef struct elimination
{
    slong node, left, right, a, b;
    slong * rows;
    arb_mat_t inverse; /* S^-1 */
    arb_mat_t sides;   /* S^-1 U */
    arb_mat_t rest;
} elimination_struct;

typedef enum
{
    PIVOT_ON_A,
    PIVOT_ON_B,
    PIVOT_ON_LARGEST
} pivoting;

/* A correction is repeated if it gained this much. */
#define WORTHWHILE_BITS WORD(8)

/* After the links between pieces come one for the conditions, and one that is zero. */
#define CONDITIONS_LINK(sys) ((sys)->count - 1)
#define ZERO_LINK(sys) ((sys)->count)

void
resolvent_coupling_init(coupling_t sys, slong p, slong count)
{
    *sys = (coupling_struct){.p = p, .count = count};
    sys->lo = flint_malloc(3 * (count + 1) * sizeof(arb_mat_struct));
    sys->hi = sys->lo + count + 1;
    sys->rows = sys->hi + count + 1;
    for (slong i = 0; i < 3 * (count + 1); i++)
        arb_mat_init(sys->lo + i, p, p);
    sys->steps = flint_malloc((count + 1) * sizeof(elimination_struct));
    arb_mat_init(sys->inverse, p, p);
}

void
resolvent_coupling_clear(coupling_t sys)
{
    for (slong i = 0; i < 3 * (sys->count + 1); i++)
        arb_mat_clear(sys->lo + i);
    for (elimination_struct * step = sys->steps; step < sys->steps + sys->num_steps; step++)
    {
        flint_free(step->rows);
        arb_mat_clear(step->inverse);
        arb_mat_clear(step->sides);
        arb_mat_clear(step->rest);
    }
    for (slong i = 0; i < 3 * sys->count && sys->given != NULL; i++)
        arb_mat_clear(sys->given + i);
    flint_free(sys->given);
    flint_free(sys->lo);
    flint_free(sys->steps);
    arb_mat_clear(sys->inverse);
}

/* The exponent of the largest midpoint in a row, or 0 if all are zero. */
static slong
row_exponent(const arb_mat_t m, slong i)
{
    slong e = -ARF_PREC_EXACT;

    for (slong j = 0; j < arb_mat_ncols(m); j++)
        e = FLINT_MAX(e, arf_abs_bound_lt_2exp_si(arb_midref(arb_mat_entry(m, i, j))));
    return FLINT_ABS(e) < CHEBFIX_MAX_EXP << 8 ? e : 0;
}

/* Widens x, which is near the inverse of m, to hold it. The bound is entry by entry, and so does
   not depend on the units of the columns; see doc/proofs/resolvent.rst, "coupling". */
static int
enclose_inverse(arb_mat_t x, const arb_mat_t m, slong prec)
{
    const slong p = arb_mat_nrows(m), size = p * p;
    mag_ptr defect = _mag_vec_init(4 * size);
    mag_ptr series = defect + size, norms = series + size, miss = norms + size;
    arb_mat_t product;

    arb_mat_init(product, p, p);
    arb_mat_get_mid(x, x);
    arb_mat_mul(product, x, m, prec);
    for (slong i = 0; i < size; i++)
    {
        arb_ptr entry = arb_mat_entry(product, i / p, i % p);

        arb_sub_ui(entry, entry, i / p == i % p, prec);
        arb_get_mag(defect + i, entry);
        arb_get_mag(norms + i, arb_mat_entry(x, i / p, i % p));
    }

    const int invertible = arb_perov_resolvent(series, defect, p);

    if (invertible)
    {
        arb_perov_mul(miss, defect, norms, p, p, p);
        arb_perov_mul(norms, series, miss, p, p, p);
        for (slong i = 0; i < size; i++)
            arb_add_error_mag(arb_mat_entry(x, i / p, i % p), norms + i);
    }
    arb_mat_clear(product);
    _mag_vec_clear(defect, 4 * size);
    return invertible;
}

/* Inverts with the rows scaled alike, which lets pivoting work. */
static int
invert(arb_mat_t res, const arb_mat_t m, slong prec)
{
    const slong p = arb_mat_nrows(m);
    arb_mat_t scaled, scales;

    arb_mat_init(scaled, p, p);
    arb_mat_init(scales, p, p);
    arb_mat_one(scales);
    for (slong i = 0; i < p; i++)
    {
        const slong e = -row_exponent(m, i);

        _arb_vec_scalar_mul_2exp_si(arb_mat_entry(scaled, i, 0), arb_mat_entry(m, i, 0), p, e);
        arb_mul_2exp_si(arb_mat_entry(scales, i, i), arb_mat_entry(scales, i, i), e);
    }

    const int invertible =
        p <= 2 ? arb_mat_solve_lu(res, scaled, scales, prec)
               : arb_mat_approx_solve(res, scaled, scales, prec) && enclose_inverse(res, m, prec);

    arb_mat_clear(scaled);
    arb_mat_clear(scales);
    return invertible && arb_mat_is_finite(res);
}

/* The bits to which m's worst row is known, against that row's size. */
static slong
accuracy_of(const arb_mat_t m)
{
    slong accuracy = WORD_MAX;

    for (slong i = 0; i < arb_mat_nrows(m); i++)
        for (slong j = 0; j < arb_mat_ncols(m); j++)
            accuracy = FLINT_MIN(accuracy, row_exponent(m, i) -
                                               chebfix_log2(arb_radref(arb_mat_entry(m, i, j))));
    return accuracy;
}

/* Copies a p by p block. */
static void
copy_block(arb_mat_t to, slong i, slong j, const arb_mat_t from, slong k, slong l, slong p)
{
    for (slong row = 0; row < p; row++)
        _arb_vec_set(arb_mat_entry(to, i + row, j), arb_mat_entry(from, k + row, l), p);
}

/* Orders the stack's rows so that the first p make good pivots. Any order is valid. */
static void
choose_rows(slong * rows, const arb_mat_t stack, pivoting rule, slong prec)
{
    const slong p = arb_mat_nrows(stack) / 2;
    arb_mat_t scaled;

    for (slong i = 0; i < 2 * p; i++)
        rows[i] = rule == PIVOT_ON_B ? (i + p) % (2 * p) : i;
    if (rule != PIVOT_ON_LARGEST)
        return;
    arb_mat_init(scaled, 2 * p, p);
    for (slong i = 0; i < 2 * p; i++)
        _arb_vec_scalar_mul_2exp_si(arb_mat_entry(scaled, i, 0), arb_mat_entry(stack, i, 0), p,
                                    -row_exponent(stack, i));
    arb_mat_approx_lu(rows, scaled, scaled, prec);
    arb_mat_clear(scaled);
}

/* (left, right) -= m sides. */
static void
substitute(arb_mat_t left, arb_mat_t right, const arb_mat_t m, const arb_mat_t sides, slong prec)
{
    const slong p = arb_mat_nrows(m);
    arb_mat_t product;

    if (arb_mat_is_zero(m))
        return;
    arb_mat_init(product, p, 2 * p);
    arb_mat_mul(product, m, sides, prec);
    for (slong i = 0; i < p; i++)
    {
        _arb_vec_sub(arb_mat_entry(left, i, 0), arb_mat_entry(left, i, 0),
                     arb_mat_entry(product, i, 0), p, prec);
        _arb_vec_sub(arb_mat_entry(right, i, 0), arb_mat_entry(right, i, 0),
                     arb_mat_entry(product, i, p), p, prec);
    }
    arb_mat_clear(product);
}

static int
eliminate(coupling_t sys, elimination_struct where, pivoting rule)
{
    const slong p = sys->p, prec = sys->prec;
    elimination_struct * step = sys->steps + sys->num_steps++;
    arb_mat_struct *lo = sys->lo + where.b, *hi = sys->hi + where.b;
    arb_mat_t stack, pivot, sides;

    *step = where;
    step->rows = flint_malloc(2 * p * sizeof(slong));
    arb_mat_init(step->inverse, p, p);
    arb_mat_init(step->sides, p, 2 * p);
    arb_mat_init(step->rest, p, p);
    arb_mat_init(stack, 2 * p, 3 * p);
    arb_mat_init(pivot, p, p);
    arb_mat_init(sides, p, 2 * p);

    copy_block(stack, 0, 0, sys->hi + step->a, 0, 0, p);
    copy_block(stack, 0, p, sys->lo + step->a, 0, 0, p);
    copy_block(stack, p, 0, lo, 0, 0, p);
    copy_block(stack, p, 2 * p, hi, 0, 0, p);
    choose_rows(step->rows, stack, rule, prec);
    for (slong i = 0; i < p; i++)
    {
        arb_srcptr first = arb_mat_entry(stack, step->rows[i], 0);
        arb_srcptr second = arb_mat_entry(stack, step->rows[p + i], 0);

        _arb_vec_set(arb_mat_entry(pivot, i, 0), first, p);
        _arb_vec_set(arb_mat_entry(sides, i, 0), first + p, 2 * p);
        _arb_vec_set(arb_mat_entry(step->rest, i, 0), second, p);
        _arb_vec_set(arb_mat_entry(lo, i, 0), second + p, p);
        _arb_vec_set(arb_mat_entry(hi, i, 0), second + 2 * p, p);
    }

    const int invertible = invert(step->inverse, pivot, prec);

    if (invertible)
    {
        arb_mat_mul(step->sides, step->inverse, sides, prec);
        substitute(lo, hi, step->rest, step->sides, prec);
        sys->accuracy = FLINT_MIN(sys->accuracy, FLINT_MIN(accuracy_of(lo), accuracy_of(hi)));
        substitute(sys->rows + step->left, sys->rows + step->right, sys->rows + step->node,
                   step->sides, prec);
    }
    arb_mat_clear(stack);
    arb_mat_clear(pivot);
    arb_mat_clear(sides);
    return invertible;
}

/* Eliminates the vectors strictly between two, whose link is then link right - 1. */
static int
eliminate_between(coupling_t sys, slong left, slong right, pivoting rule)
{
    const slong node = (left + right) / 2;

    return right - left < 2 ||
           (eliminate_between(sys, left, node, rule) && eliminate_between(sys, node, right, rule) &&
            eliminate(
                sys,
                (elimination_struct){
                    .node = node, .left = left, .right = right, .a = node - 1, .b = right - 1},
                rule));
}

/* Expresses every vector by its neighbour on the side of the start. */
static int
eliminate_outwards(coupling_t sys, slong start)
{
    const slong end = sys->count - 1, zero = ZERO_LINK(sys);
    const elimination_struct last = {
        .node = end, .left = start, .right = start, .a = end - 1, .b = zero};
    const elimination_struct first = {
        .node = 0, .left = start, .right = start, .a = zero, .b = start - 1};

    return eliminate_between(sys, start, end, PIVOT_ON_A) &&
           eliminate_between(sys, 0, start, PIVOT_ON_B) &&
           (start == end || eliminate(sys, last, PIVOT_ON_A)) &&
           (start == 0 || eliminate(sys, first, PIVOT_ON_B));
}

static void
keep_given(coupling_t sys)
{
    const arb_mat_struct * from[3] = {sys->lo, sys->hi, sys->rows};

    sys->given = flint_malloc(3 * sys->count * sizeof(arb_mat_struct));
    for (slong i = 0; i < 3 * sys->count; i++)
    {
        arb_mat_init(sys->given + i, sys->p, sys->p);
        arb_mat_set(sys->given + i, from[i % 3] + i / 3);
    }
}

/* Leaves c_0. At the end the conditions act as a link from the last vector back to the first. */
static int
eliminate_cyclically(coupling_t sys)
{
    const slong end = sys->count - 1, link = CONDITIONS_LINK(sys);

    if (!eliminate_between(sys, 0, end, PIVOT_ON_LARGEST))
        return 0;
    arb_mat_swap(sys->lo + link, sys->rows + end);
    arb_mat_swap(sys->hi + link, sys->rows);
    if (!eliminate(sys, (elimination_struct){.node = end, .a = end - 1, .b = link},
                   PIVOT_ON_LARGEST))
        return 0;
    arb_mat_add(sys->rows, sys->lo + link, sys->hi + link, sys->prec);
    return 1;
}

int
resolvent_coupling_factor(coupling_t sys, slong start, slong prec)
{
    sys->prec = prec;
    sys->accuracy = WORD_MAX;
    sys->last = FLINT_MAX(start, 0);
    if (start == COUPLING_NO_START && (sys->count > 1 || sys->crude))
        keep_given(sys);

    const int eliminated = start == COUPLING_NO_START && sys->count > 1
                               ? eliminate_cyclically(sys)
                               : eliminate_outwards(sys, sys->last);

    return eliminated && invert(sys->inverse, sys->rows + sys->last, prec);
}

/* res += m x or res -= m x, for the p columns of m from the given one on. */
static void
apply(arb_ptr res, int subtract, const arb_mat_t m, slong column, arb_srcptr x, slong prec)
{
    const slong p = arb_mat_nrows(m);

    for (slong i = 0; i < p; i++)
        arb_dot(res + i, res + i, subtract, arb_mat_entry(m, i, column), 1, x, 1, p, prec);
}

static void
substitute_back(arb_ptr c, const coupling_t sys, arb_srcptr rhs)
{
    const slong p = sys->p, prec = sys->prec, size = (sys->count + 3) * p;
    arb_ptr links = _arb_vec_init(size);
    arb_ptr value = links + CONDITIONS_LINK(sys) * p, stack = links + (sys->count + 1) * p;

    _arb_vec_set(links, rhs, sys->count * p);
    _arb_vec_zero(c, sys->count * p);
    for (const elimination_struct * step = sys->steps; step < sys->steps + sys->num_steps; step++)
    {
        for (slong i = 0; i < 2 * p; i++)
            arb_set(stack + i,
                    links + (step->rows[i] < p ? step->a : step->b) * p + step->rows[i] % p);
        apply(c + step->node * p, 0, step->inverse, 0, stack, prec);
        apply(stack + p, 1, step->rest, 0, c + step->node * p, prec);
        _arb_vec_set(links + step->b * p, stack + p, p);
        apply(value, 1, sys->rows + step->node, 0, c + step->node * p, prec);
    }
    apply(c + sys->last * p, 0, sys->inverse, 0, value, prec);
    for (slong k = sys->num_steps - 1; k >= 0; k--)
    {
        const elimination_struct * step = sys->steps + k;

        apply(c + step->node * p, 1, step->sides, 0, c + step->left * p, prec);
        apply(c + step->node * p, 1, step->sides, p, c + step->right * p, prec);
    }
    _arb_vec_clear(links, size);
}

/* rhs -= the system applied to c. */
static void
subtract_image(arb_ptr rhs, const coupling_t sys, arb_srcptr c)
{
    const slong p = sys->p;

    for (slong k = 0; k < sys->count; k++)
    {
        const arb_mat_struct *lo = sys->given + 3 * k, *hi = lo + 1, *rows = lo + 2;

        apply(rhs + CONDITIONS_LINK(sys) * p, 1, rows, 0, c + k * p, sys->prec);
        if (k + 1 == sys->count)
            break;
        apply(rhs + k * p, 1, lo, 0, c + k * p, sys->prec);
        apply(rhs + k * p, 1, hi, 0, c + (k + 1) * p, sys->prec);
    }
}

/* Solves for the correction to c's midpoints. Returns whether some radius shrank by much. */
static int
sharpen(arb_ptr c, const coupling_t sys, arb_srcptr rhs)
{
    const slong size = sys->count * sys->p;
    arb_ptr residual = _arb_vec_init(3 * size);
    arb_ptr centre = residual + size, sharper = centre + size;
    int shrank = 0;

    for (slong i = 0; i < size; i++)
        arb_get_mid_arb(centre + i, c + i);
    _arb_vec_set(residual, rhs, size);
    subtract_image(residual, sys, centre);
    substitute_back(sharper, sys, residual);
    _arb_vec_add(sharper, sharper, centre, size, sys->prec);
    for (slong i = 0; i < size; i++)
    {
        shrank |= chebfix_log2(arb_radref(sharper + i)) + WORTHWHILE_BITS <
                  chebfix_log2(arb_radref(c + i));
        if (mag_cmp(arb_radref(sharper + i), arb_radref(c + i)) < 0)
            arb_swap(c + i, sharper + i);
    }
    _arb_vec_clear(residual, 3 * size);
    return shrank;
}

/* Pivoting inflates the factors' radii by a few bits at each level of the tree. So a first solve
   only supplies midpoints, and the factors then multiply no more than their residual. With crude
   columns, each such pass gains only about as many bits as they have. */
void
resolvent_coupling_solve(arb_ptr c, const coupling_t sys, arb_srcptr rhs)
{
    slong passes = sys->given == NULL ? 0 : 1 + sys->crude * sys->prec / (2 * WORTHWHILE_BITS);

    substitute_back(c, sys, rhs);
    while (passes-- > 0 && sharpen(c, sys, rhs))
        ;
}

void
resolvent_coupling_solve_sharp(arb_ptr c, const coupling_t sys, arb_srcptr rhs)
{
    const slong size = sys->count * sys->p;
    arb_ptr part = _arb_vec_init(2 * size);
    arb_ptr response = part + size;
    mag_t effect;

    mag_init(effect);
    for (slong i = 0; i < size; i++)
        arb_get_mid_arb(part + i, rhs + i);
    resolvent_coupling_solve(c, sys, part);
    _arb_vec_zero(part, size);
    for (slong i = 0; i < size; i++)
    {
        arb_one(part + i);
        substitute_back(response, sys, part);
        arb_zero(part + i);
        for (slong j = 0; j < size; j++)
        {
            arb_get_mag(effect, response + j);
            mag_addmul(arb_radref(c + j), effect, arb_radref(rhs + i));
        }
    }
    mag_clear(effect);
    _arb_vec_clear(part, 2 * size);
}

/* The operations that an emitted function performs, and the arguments that each piece gets. Both
   the C text and the bound on its rounding errors are read from them. */

#include <float.h>
#include <math.h>
#include "minimax/internal.h"

/* A break that so many bits cannot place between two numbers of the type is refused. */
#define BREAK_PREC 4096

static slong
append(minimax_program_t program, minimax_operation op, slong left, slong right, slong power)
{
    program->steps = flint_realloc(program->steps, (program->length + 1) * sizeof *program->steps);
    program->steps[program->length] = (minimax_step){op, left, right, power};
    return program->length++;
}

/* The step that gives u^k, for k >= 1. */
static slong
power(minimax_program_t program, slong k)
{
    for (slong i = 0; i < program->length; i++)
        if (program->steps[i].power == k && program->steps[i].op != MINIMAX_COEFFICIENT)
            return i;

    const slong part = k % 2 ? 1 : k / 2, left = power(program, part);

    return append(program, MINIMAX_POWER, left, power(program, k - part), k);
}

/* Whether the coefficient of u^k is c on every piece. */
static int
is_everywhere(const chebarb_minimax_t poly, slong k, slong c)
{
    int equal = 1;
    fmpq_t x;

    fmpq_init(x);
    for (slong i = 0; equal && i < poly->length; i++)
    {
        fmpq_poly_get_coeff_fmpq(x, poly->pieces[i].poly, k);
        equal = fmpq_equal_si(x, c);
    }
    fmpq_clear(x);
    return equal;
}

static slong
coefficient(minimax_program_t program, slong k)
{
    return append(program, MINIMAX_COEFFICIENT, 0, 0, k);
}

/* The lowest term is added last, as in x + x^3 (c3 + x^2 c5): it is then rounded only once. */
static void
horner(minimax_program_t program)
{
    const chebarb_minimax_struct * poly = program->poly;
    slong high = 0, low = 0;

    for (slong i = 0; i < poly->length; i++)
        high = FLINT_MAX(high, fmpq_poly_degree(poly->pieces[i].poly));
    while (low < high && is_everywhere(poly, low, 0))
        low++;
    append(program, MINIMAX_VARIABLE, 0, 0, 1);

    slong sum = high > low ? coefficient(program, high) : -1;

    for (slong k = high - 1; k > low; k--)
        if (!is_everywhere(poly, k, 0))
        {
            sum = append(program, MINIMAX_PRODUCT, power(program, high - k), sum, 0);
            sum = append(program, MINIMAX_SUM, coefficient(program, k), sum, 0);
            high = k;
        }
    if (sum >= 0)
        sum = append(program, MINIMAX_PRODUCT, power(program, high), sum, 0);

    slong lowest = low > 0 ? power(program, low) : coefficient(program, 0);

    if (low > 0 && !is_everywhere(poly, low, 1))
        lowest = append(program, MINIMAX_PRODUCT, lowest, coefficient(program, low), 0);
    if (sum >= 0)
        append(program, MINIMAX_SUM, lowest, sum, 0);
}

double
minimax_program_next(const minimax_program_t program, double x, double to)
{
    return program->type == CHEBARB_MINIMAX_FLOAT ? nextafterf((float) x, (float) to)
                                                  : nextafter(x, to);
}

/* The type's nearest number on one side of x, or beyond its largest an infinity. */
static double
round_towards(const minimax_program_t program, const arf_t x, int up)
{
    double y = arf_get_d(x, up ? ARF_RND_CEIL : ARF_RND_FLOOR);

    if (program->type == CHEBARB_MINIMAX_FLOAT)
        y = (float) fmax(fmin(y, FLT_MAX), -FLT_MAX);
    while (isfinite(y) && (up ? arf_cmp_d(x, y) > 0 : arf_cmp_d(x, y) < 0))
        y = minimax_program_next(program, y, up ? INFINITY : -INFINITY);
    return y;
}

/* The type's nearest number that is proved to be on one side of the point at a share, or at it.
   Returns whether it is proved to be the nearest. */
static int
place(double * res, const minimax_program_t program, const fmpq_t share, int up)
{
    double bounds[2];
    arb_expr_t point;
    arf_t end;
    arb_t x;

    arb_expr_init(point);
    arf_init(end);
    arb_init(x);
    minimax_point(point, program->poly->a, program->poly->b, share);
    bounds[0] = -INFINITY;
    bounds[1] = INFINITY;
    for (slong prec = 128; bounds[0] != bounds[1] && prec <= BREAK_PREC; prec *= 2)
    {
        arb_expr_get_arb(x, point, prec);
        for (int right = 0; arb_is_finite(x) && right < 2; right++)
        {
            (right ? arb_get_ubound_arf : arb_get_lbound_arf)(end, x, prec);
            bounds[right] = round_towards(program, end, up);
        }
    }
    *res = bounds[up];
    arb_expr_clear(point);
    arf_clear(end);
    arb_clear(x);
    return bounds[0] == bounds[1];
}

static chebarb_status
set_ranges(minimax_program_t program, chebarb_reason_t why)
{
    const chebarb_minimax_struct * poly = program->poly;
    minimax_range *ranges = program->ranges, *last = ranges + poly->length - 1;
    fmpq_t zero;

    fmpq_init(zero);
    place(&ranges->first, program, zero, 1);
    place(&last->last, program, poly->pieces[poly->length - 1].end, 0);
    fmpq_clear(zero);
    if (!(ranges->first <= last->last))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                            "the interval holds no number of this type; rescale the problem");
    for (slong i = 1; i < poly->length; i++)
    {
        if (!place(&ranges[i].first, program, poly->pieces[i - 1].end, 1) ||
            !isfinite(ranges[i].first))
            return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                                "a break cannot be placed between two numbers of this type; give "
                                "the interval rational ends within the type's range");
        ranges[i - 1].last = minimax_program_next(program, ranges[i].first, -INFINITY);
    }
    return CHEBARB_SUCCESS;
}

static int
is_representable(const chebarb_minimax_piece_struct * piece, const chebarb_minimax_format_t format)
{
    int fits = piece->rational && chebarb_minimax_format_contains(format, piece->centre);
    fmpq_t c;

    fmpq_init(c);
    for (slong k = 0; fits && k < piece->poly->length; k++)
    {
        fmpq_poly_get_coeff_fmpq(c, piece->poly, k);
        fits = chebarb_minimax_format_contains(format, c);
    }
    fmpq_clear(c);
    return fits;
}

chebarb_status
minimax_program_init(minimax_program_t program, chebarb_reason_t why, const chebarb_minimax_t poly,
                     chebarb_minimax_type type)
{
    const char * name = type == CHEBARB_MINIMAX_FLOAT ? "float" : "double";

    *program = (minimax_program_struct){.poly = poly, .type = type};
    chebarb_minimax_format_set_str(program->format, NULL, name);
    if (poly->length == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no polynomial to write");
    for (slong i = 0; i < poly->length; i++)
        if (!is_representable(poly->pieces + i, program->format))
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "a coefficient or a centre is no %s; choose formats, a fixed part "
                                "and a centre that this type holds",
                                name);
    program->ranges = flint_malloc(poly->length * sizeof *program->ranges);
    horner(program);
    return set_ranges(program, why);
}

void
minimax_program_clear(minimax_program_t program)
{
    flint_free(program->steps);
    flint_free(program->ranges);
}

/* What may decide the regions in which the roots are undecided. It only guesses. */

#include "arb_chebfun/internal.h"
#include "problem/internal.h"
#include "base/spoil.h"
#include "report/decimal.h"
#include "report/words.h"

/* No model is taken to be coarser than 2^-this of its size. */
#define LEAST_BITS 64
/* No tolerance is suggested whose decimal exponent has more bits than this. */
#define EXPONENT_BITS 24
/* Only the first regions are looked at. */
#define MAX_REGIONS 32

/* What stands in the way, from the least hopeful to the most. */
typedef enum
{
    OBSTACLE_ROUGH, /* there is no slope, or a kink or a jump */
    OBSTACLE_END,   /* a simple root lies at an end, or next to it */
    OBSTACLE_NOISE
} obstacle;

/* Whether the function or its slope seems to jump at a break in the region. */
static int
has_break(const chebarb_function_struct * f, const arb_t region, slong prec)
{
    const arb_chebfun_struct * slope = f->slope;
    arb_t x, y;
    int found = 0;

    arb_init(x);
    arb_init(y);
    for (slong i = 1; i < slope->length && !found; i++)
    {
        const fmpq * share = slope->breaks + i;

        arb_chebfun_point(x, slope, share, prec);
        if (!arb_overlaps(x, region))
            continue;
        arb_chebfun_piece_value(x, slope, i - 1, share, prec);
        arb_chebfun_piece_value(y, slope, i, share, prec);
        found = !arb_is_finite(x) || !arb_overlaps(x, y) ||
                arb_chebfun_jump_over(f->fine, share, share) != NULL;
    }
    arb_clear(x);
    arb_clear(y);
    return found;
}

static obstacle
find_obstacle(const chebarb_function_struct * f, const arb_t region, slong prec)
{
    obstacle res = OBSTACLE_NOISE;
    const int at_a = arb_overlaps(region, f->fine->a), at_b = arb_overlaps(region, f->fine->b);
    arb_t x, slope;

    arb_init(x);
    arb_init(slope);
    arb_get_mid_arb(x, region);
    if (f->slope->length == 0 || arb_chebfun_evaluate(slope, NULL, f->slope, x, prec) ||
        !arb_is_finite(slope) || has_break(f, region, prec))
        res = OBSTACLE_ROUGH;
    else if (at_a != at_b && !arb_contains_zero(slope))
        res = OBSTACLE_END;
    arb_clear(x);
    arb_clear(slope);
    return res;
}

/* The decimal exponent of a tolerance with twice the model's digits; returns 0 if there is none. */
static int
finer_tolerance(fmpz_t res, const chebarb_function_struct * f, const chebarb_options_t opt)
{
    mag_t size, level, tol;

    mag_init(size);
    mag_init(level);
    mag_init(tol);
    arb_chebfun_size(size, f->fine);
    arb_chebfun_get_bound(level, f->fine);
    mag_max(size, size, level);
    mag_mul_2exp_si(tol, size, -LEAST_BITS);
    if (!mag_is_zero(level))
        mag_min(tol, tol, level);
    if (opt != NULL && !mag_is_zero(opt->tol))
        mag_min(tol, tol, opt->tol);
    mag_mul(tol, tol, tol);
    mag_div(tol, tol, size);

    const int found = !mag_is_special(tol);

    if (found)
        chebarb_decimal_exponent(res, tol);
    mag_clear(size);
    mag_clear(level);
    mag_clear(tol);
    return found && fmpz_bits(res) <= EXPONENT_BITS;
}

static void
advise_tolerance(chebarb_text_t out, const chebarb_report_t report,
                 const chebarb_function_struct * f)
{
    const chebarb_problem_struct * problem = report->problem;
    const char * context = "";
    fmpz_t exponent;

    if (problem != NULL && problem->num_candidates > 0)
        context = " and no candidate";
    else if (report->opt != NULL && report->opt->degree >= 0)
        context = " and no fixed degree";
    fmpz_init(exponent);
    if (finer_tolerance(exponent, f, report->opt))
        chebarb_text_printf(out,
                            "    try a tolerance of 1e%ld%s; a multiple root stays undecided\n",
                            (long) fmpz_get_si(exponent), context);
    fmpz_clear(exponent);
}

static int
is_uncertain(const chebarb_problem_struct * problem)
{
    if (problem == NULL)
        return 0;
    return problem->is_explicit ? arb_expr_is_uncertain(problem->f)
                                : chebarb_problem_has_uncertain_system(problem);
}

void
chebarb_report_advise(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;
    const arb_chebroots_struct * roots = report->answers[i].roots;
    const slong prec = chebarb_report_prec(f->fine);
    obstacle best = OBSTACLE_ROUGH;

    for (slong j = 0; j < FLINT_MIN(roots->num_undecided, MAX_REGIONS) && best != OBSTACLE_NOISE;
         j++)
    {
        const obstacle found = find_obstacle(f, roots->undecided + j, prec);

        best = FLINT_MAX(best, found);
    }
    best = (obstacle) chebarb_spoiled_si(best, OBSTACLE_ROUGH, OBSTACLE_NOISE);
    if (best == OBSTACLE_END)
        chebarb_text_append(out,
                            "    try a slightly longer interval, as a root may lie at an end\n");
    else if (best == OBSTACLE_NOISE && is_uncertain(report->problem))
        chebarb_text_append(
            out, "    try narrower balls in the data, or a smaller tolerance if they allow it\n");
    else if (best == OBSTACLE_NOISE)
        advise_tolerance(out, report, f);
}

/* How deep an end must be cut off, from the decay that the WKB approximation predicts. */

#include <math.h>
#include "base/spoil.h"
#include "sturm/guess/guess.h"

/* The steps in log t: the longest, and the shortest where y oscillates. Elsewhere errors shrink by
   at most exp(-2 STEP_DECAY) in a step. */
#define LONGEST_STEP 0.35
#define SHORTEST_STEP 0.02
#define STEP_DECAY 2.0
/* Beyond this V, y decays fast. */
#define STEEP 100
/* No cut is deeper than 2^-(this times the accuracy). */
#define DEPTH_FACTOR 16
#define LOG_2 0.6931471805599453

void
sturm_walk_init(sturm_walk * walk, const sturm_table * table, int side, const mag_t start)
{
    const sturm_end * end = table->form->ends + side;
    const slong prec = 6 * table->prec;
    arb_t t;

    arb_init(t);
    arf_set_mag(arb_midref(t), start);
    arb_log(t, t, FLINT_BITS);
    *walk =
        (sturm_walk){.table = table, .end = end, .log_t = arf_get_d(arb_midref(t), ARF_RND_NEAR)};
    arb_expr_plan_init(walk->potential, end->f + STURM_END_V, prec);
    arb_expr_plan_init(walk->weight, end->f + STURM_END_WEIGHT, prec);
    arb_clear(t);
}

void
sturm_walk_clear(sturm_walk * walk)
{
    arb_expr_plan_clear(walk->potential);
    arb_expr_plan_clear(walk->weight);
    arb_clear(walk->last);
}

static void
get_t(mag_t res, const sturm_walk * walk)
{
    const double exponent = floor(walk->log_t / LOG_2);

    mag_set_d(res, exp(walk->log_t - exponent * LOG_2));
    mag_mul_2exp_si(res, res, (slong) exponent);
}

static double
log_size(const arb_t x)
{
    mag_t size;

    mag_init(size);
    arf_get_mag(size, arb_midref(x));

    const double res = mag_is_zero(size) ? -HUGE_VAL : LOG_2 * mag_get_d_log2_approx(size);

    mag_clear(size);
    return res;
}

/* Returns V at the top of the window, and sets the logarithm of how far eta is unknown. */
static double
probe(double * log_width, sturm_walk * walk)
{
    const arb_struct * window = walk->table->window;
    const slong prec = 6 * walk->table->prec;
    arb_ptr v = _arb_vec_init(4), t = v, value = v + 1, weight = v + 2, x = v + 3;

    get_t(arb_radref(x), walk);
    arf_set_mag(arb_midref(t), arb_radref(x));
    mag_zero(arb_radref(x));
    arb_get_ubound_arf(arb_midref(x), window, prec);
    arb_expr_plan_evaluate(value, walk->potential, t);
    arb_expr_plan_evaluate(weight, walk->weight, t);
    arb_submul(value, weight, x, prec);

    arf_set_mag(arb_midref(x), arb_radref(window));
    arb_mul(weight, weight, x, MAG_BITS);
    arb_sub(x, value, walk->last, prec);
    arb_set(walk->last, value);
    walk->changes[1] = walk->changes[0];
    walk->changes[0] = walk->steps > 0 ? log_size(x) + 2 : 0;
    *log_width = fmin(fmax(fmax(walk->changes[0], walk->changes[1]), log_size(weight)), 0);

    const double res = arb_is_finite(value) ? arf_get_d(arb_midref(value), ARF_RND_NEAR) : 0;

    _arb_vec_clear(v, 4);
    return fmax(fmin(res, 1e100), -1e100);
}

/* Whether the cut looks deep enough; if not, takes a step. */
static int
step(sturm_walk * walk, double stop)
{
    const sturm_table * table = walk->table;
    const int is_infinite = walk->end->kind == STURM_INFINITE;
    const double goal = LOG_2 * (double) table->bits, exponent = walk->end->exponent;
    double log_width;
    const double v = probe(&log_width, walk);
    /* Near x = 0 the 1/4 in V comes from the logarithm alone. */
    const double rate = sqrt(fabs(is_infinite && walk->log_t > 0 ? v - 0.25 : v));

    if (v < 0)
        walk->decay = 0;
    if (walk->end->is_free)
        walk->decay = walk->end->growth * walk->log_t;

    /* An eigenfunction must itself be negligible at the cut, or as good as constant. */
    const double small = walk->decay - log_width -
                         (table->for_functions && (is_infinite || exponent == HUGE_VAL) ? goal : 0);
    const int is_negligible =
        !table->for_functions || is_infinite || exponent == 0 || -exponent * walk->log_t > goal;

    if (small > goal + 2 && walk->log_t <= stop && is_negligible &&
        (!is_infinite || walk->log_t < 0 || walk->decay > goal))
        return 1;

    double length = fmin(LONGEST_STEP, (v < 0 ? 0.5 : STEP_DECAY) / rate);

    if (v < 0)
        length = fmax(length, SHORTEST_STEP);
    else
        walk->decay += 2 * rate * length;
    walk->log_t -= length;
    walk->steps++;
    return 0;
}

int
sturm_walk_next(mag_t cut, sturm_walk * walk, slong most)
{
    const double stop = walk->log_t - walk->leap;
    const double deepest = -DEPTH_FACTOR * LOG_2 * (double) walk->table->prec;

    while (!step(walk, stop) && walk->log_t > deepest)
        if (walk->steps > most)
            return 0;
    /* More bits would only ask for a deeper cut. */
    if (walk->end->is_free && walk->log_t <= deepest)
        return 0;
    walk->leap = fmax(1.5 * walk->leap, LONGEST_STEP / 4);
    /* Where y decays fast, going too far costs many pieces. */
    if (arf_cmp_si(arb_midref(walk->last), STEEP) > 0)
        walk->leap = fmin(walk->leap, LONGEST_STEP / 2);
    get_t(cut, walk);
    chebarb_spoil_mag(cut, 1);
    return !mag_is_special(cut) && mag_cmp_2exp_si(cut, (slong) (2 * deepest)) > 0 &&
           mag_cmp_2exp_si(cut, (slong) -deepest) < 0;
}

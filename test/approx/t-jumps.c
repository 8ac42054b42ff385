/* doc/proofs/breaks.rst, "results" and "confinement". */

#include <string.h>
#include "approx/trial.h"
#include "arb_chebfun/internal.h"
#include "breaks/internal.h"

#define TOL_BITS WORD(70)
#define PREC 400

static const struct
{
    const char *f, *a, *b;
    slong points, narrow; /* the jumps of each kind */
    slong most_pieces;
    const char * integral;
    slong roots; /* -1 if some stay undecided */
} examples[] = {
    {"floor(x) + 1/2", "0", "7/2", 3, 0, 4, "25/4", 0},
    {"x - floor(x)", "0", "3", 3, 0, 3, "3/2", 4},
    {"ceil(x) - x", "0", "2", 2, 0, 2, "1", 3},
    {"sign(x - 1/3)*exp(x)", "0", "1", 1, 0, 2, "exp(1) + 1 - 2*exp(1/3)", 1},
    {"if(x <= 1/3, -1, 1)*exp(x)", "0", "1", 1, 0, 2, "exp(1) + 1 - 2*exp(1/3)", 0},
    {"sign(x^2)", "-1", "2", 1, 0, 2, "3", 1},
    {"sign(x)*x/abs(x)", "-1", "2", 1, 0, 2, "3", 0},
    {"sign(sin(x))", "-pi/2", "3*pi/2", 2, 0, 3, "0", 2},
    {"2 + sign(x^2 - 2)", "0", "2", 0, 1, 3, "6 - 2*sqrt(2)", 0},
    {"floor(exp(x))", "1/10", "3/2", 0, 3, 7, "59/10 - log(24)", 0},
    {"abs(x - 1) - 1/2", "0", "pi", 0, 0, 2, "pi^2/2 - 3*pi/2 + 1", 2},
    {"if(x < 1, x, 1 + 10^-15) + 1", "0", "pi", 0, 1, 3, "2*pi - 1/2 + (pi - 1)/10^15", 0},
    {"if(x < 0, 1, 1 + sqrt(x))", "-1", "2", 0, 0, 60, "3 + 4*sqrt(2)/3", 0},
    {"if(x^2 < 2, sqrt(2 - x^2), 0)", "0", "2", 0, 0, 60, "pi/2", -1},
    {"if(x <= 0, 0, x*log(x)) + 1", "-1", "1", 0, 0, 60, "7/4", 0},
};

static void
set_pieces(trial_t t)
{
    t->opt->piecewise = t->opt->slopes = 1;
    mag_set_ui_2exp_si(t->opt->tol, 1, -TOL_BITS);
}

/* g holds f at the share; unless that is a listed jump, so does piece i on its own. */
static void
check_at(const trial_t t, const arb_chebfun_t g, slong i, const fmpq_t share)
{
    arb_t truth, y;

    arb_init(truth);
    arb_init(y);
    breaks_value(truth, t->f, t->a, t->b, share, PREC);
    if (arb_chebfun_jump_over(g, share, share) != NULL)
        arb_chebfun_value_at(y, g, share, PREC);
    else
        arb_chebfun_piece_value(y, g, i, share, PREC);
    CHECK_MSG(arb_overlaps(y, truth), "%s", t->name);
    arb_clear(truth);
    arb_clear(y);
}

/* At each piece's ends, next to them and in between. */
static void
check_pieces(const trial_t t, const arb_chebfun_t g, flint_rand_t state)
{
    fmpq_t share;

    fmpq_init(share);
    for (slong i = 0; i < g->length; i++)
        for (int side = 0; side < 2; side++)
        {
            check_at(t, g, i, g->breaks + i + side);
            fmpq_sub(share, g->breaks + i + !side, g->breaks + i + side);
            fmpq_div_2exp(share, share, 1 + n_randint(state, side ? 4 : 100));
            fmpq_add(share, share, g->breaks + i + side);
            check_at(t, g, i, share);
        }
    fmpq_clear(share);
}

/* The bound covers the narrow pieces, and the tolerance holds on the others. */
static void
check_result(const trial_t t, flint_rand_t state)
{
    const chebarb_function_struct * f = t->res->functions;
    mag_t bound;

    mag_init(bound);
    check_pieces(t, f->fun, state);
    check_pieces(t, f->fine, state);
    arb_chebfun_get_bound(bound, f->fun);
    CHECK(mag_cmp(bound, f->bound) <= 0);
    CHECK(mag_cmp(bound, t->opt->tol) <= 0 || f->missed == CHEBARB_MISSED_ACCURACY);
    arb_chebfun_bound_outside_jumps(bound, f->fun);
    CHECK_MSG(mag_cmp(bound, t->opt->tol) <= 0, "%s", t->name);
    for (slong i = 0; i < f->fun->length; i++)
        CHECK(!arb_chebfun_is_narrow(f->fun, i) ||
              fmpq_get_d(f->fun->breaks + i + 1) - fmpq_get_d(f->fun->breaks + i) < 1e-15);
    mag_clear(bound);
}

static void
check_example(slong k, flint_rand_t state)
{
    slong points = 0;
    arb_chebroots_t roots;
    arb_expr_t exact;
    arb_t x, y;
    trial_t t;

    trial_init(t, examples[k].f, examples[k].a, examples[k].b);
    arb_chebroots_init(roots);
    arb_expr_init(exact);
    arb_init(x);
    arb_init(y);
    set_pieces(t);
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    check_result(t, state);

    const chebarb_function_struct * f = t->res->functions;

    for (slong j = 0; j < f->fun->num_jumps; j++)
        points += chebfun_is_point(f->fun->jumps + j);
    CHECK_MSG(points == examples[k].points && f->fun->num_jumps == points + examples[k].narrow &&
                  f->fun->length <= examples[k].most_pieces,
              "%s", t->name);
    test_formula_read(exact, examples[k].integral);
    arb_expr_get_arb(x, exact, PREC);
    arb_chebfun_integral(y, f->fine, PREC);
    CHECK_MSG(arb_overlaps(x, y) && mag_cmp(arb_radref(y), t->opt->tol) < 0, "%s", t->name);
    chebarb_function_roots(roots, f, 2 * TOL_BITS);
    CHECK_MSG(examples[k].roots == (roots->num_undecided > 0 ? -1 : roots->num_roots), "%s",
              t->name);
    trial_clear(t);
    arb_chebroots_clear(roots);
    arb_expr_clear(exact);
    arb_clear(x);
    arb_clear(y);
}

/* One polynomial answers for the value at a jump, even if no piece has it. */
static void
check_whole(const char * f, const char * a, const char * b, const char * place)
{
    trial_t t;

    trial_init(t, f, a, b);
    t->opt->degree = 4;
    CHECK(!trial_run(t) && t->res->functions->fun->num_jumps == 0);
    CHECK_MSG(mag_get_d(t->res->functions->lower) > 0.4, "%s", f);

    const arb_chebfun_struct * fine = t->res->functions->fine;

    for (slong i = 0; i <= fine->length; i++)
        check_at(t, t->res->functions->fun, 0, fine->breaks + i);
    t->opt->degree = -1;
    mag_set_d(t->opt->tol, 1e-9);
    CHECK(trial_run(t) == CHEBARB_UNPROVED);
    CHECK_MSG(strstr(t->why->message, place) && strstr(t->why->message, "several pieces"), "%s",
              t->why->message);
    trial_clear(t);
}

/* Two constants are exact for floor on [0, 2], but only between their ends. */
static void
check_candidate(int is_open)
{
    const fmpq half = {1, 2};
    chebarb_candidate_t c;
    arb_expr_t zero, one;
    trial_t t;

    trial_init(t, "floor(x)", "0", "2");
    chebarb_candidate_init(c, 0, 0);
    arb_expr_init(zero);
    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    chebarb_candidate_append_expr(c, &half, zero);
    chebarb_candidate_append_expr(c, NULL, one);
    c->pieces[0].is_open = c->pieces[1].is_open = is_open;
    CHECK(!chebarb_approx_check(t->res, t->why, t->f, t->a, t->b, c, t->opt));
    CHECK(is_open ? mag_is_zero(t->res->functions->bound)
                  : mag_get_d(t->res->functions->lower) > 0.99);
    chebarb_candidate_clear(c);
    arb_expr_clear(one);
    trial_clear(t);
}

static void
check_refused(const char * f, const char * a, const char * b, const char * words)
{
    trial_t t;

    trial_init(t, f, a, b);
    mag_set_d(t->opt->tol, 1e-12);
    t->opt->piecewise = strstr(words, "kink") == NULL;
    CHECK_MSG(trial_run(t) && strstr(t->why->message, words), "%s: %s", f, t->why->message);
    trial_clear(t);
}

TEST(jumps)
{
    for (size_t k = 0; k < sizeof examples / sizeof *examples; k++)
        check_example((slong) k, state);
    check_whole("floor(x)", "0", "1", "jumps at 1,");
    check_whole("sign(x^2)", "-1", "2", "jumps at 0,");
    check_whole("sign(x - 1)", "0", "pi", "jumps at 1,");
    check_candidate(0);
    check_candidate(1);
    check_refused("abs(x - 1/4)", "0", "1", "kink or a jump at 0.25,");
    check_refused("x/abs(x)", "-1", "1", "no limit");
    check_refused("if(x < 1, sqrt(1 - 10^-40 - x), 0)", "0", "pi", "domain");

    for (slong i = 0; i < test_iterations(15); i++)
    {
        trial_t t;

        trial_init_random(t, state, 1);
        set_pieces(t);
        arb_expr_formula(t->f, "x + floor(3*atan(x) + 1/7)", t->f, 1);
        if (!trial_run(t))
            check_result(t, state);
        else
            CHECK_MSG(t->why->cause == CHEBARB_CAUSE_LIMIT, "%s: %s", t->name, t->why->message);
        trial_clear(t);
    }
}

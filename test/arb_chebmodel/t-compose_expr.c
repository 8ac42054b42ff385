/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include <math.h>
#include "arb_chebmodel/compose.h"
#include "member.h"
#include "support/formula.h"

static int
exp_callback(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    (void) param;
    (void) order;
    acb_exp(res, z, prec);
    return 0;
}

/* `text` is a member of g, whose composition must have a remainder below limit. */
static void
check_expr(const arb_expr_t g, const char * text, const char * inner, double moved, slong len,
           double limit)
{
    chebarb_reason_t why;
    member f;

    member_init_formula(&f, inner, 100);
    member_perturb_by(&f, moved, 0);
    CHECK_MSG(arb_chebmodel_compose_expr(f.model, why, g, f.model, len, 64) == CHEBARB_SUCCESS,
              "%s: %s", text, why->message);
    check_composition(f.model, text, &f, 4096, 80);
    check_within(f.model, f.model->err_sup, limit);
    member_clear(&f);
}

static void
check_formula(const char * text, const char * inner, double moved, slong len, double limit)
{
    arb_expr_t g;

    arb_expr_init(g);
    test_formula_read(g, text);
    check_expr(g, text, inner, moved, len, limit);
    arb_expr_clear(g);
}

/* A perturbation that the outer function spreads over many coefficients. */
static void
check_spread(void)
{
    arb_chebmodel_t h;
    arb_expr_t g;
    member f;

    member_init_formula(&f, "1000*x", 64);
    member_perturb_by(&f, 0x1p-20, 0);
    arb_chebmodel_init(h);
    arb_expr_init(g);
    test_formula_read(g, "sin(x)");
    CHECK(arb_chebmodel_compose_expr(h, NULL, g, f.model, 0, 64) == CHEBARB_SUCCESS);
    check_composition(h, "sin(x)", &f, 2048, 80);
    check_within(h, h->err_l1, 400 * 0x1p-20);
    member_clear(&f);
    arb_chebmodel_clear(h);
    arb_expr_clear(g);
}

/* An outer function that is 0 at every node, and at most 1 in a strip. */
typedef struct
{
    double strip, reached; /* its half width, and the most of that asked about */
    slong n;               /* of the last nodes */
} hidden_function;

static void
hidden_bound(mag_t res, void * param, const chebmodel_box * box, double slack)
{
    hidden_function * g = param;

    (void) slack;
    mag_inf(res);
    if (mag_get_d(box->im) > g->strip)
        return;
    mag_one(res);
    g->reached = fmax(g->reached, mag_get_d(box->im));
}

static void
hidden_slope(mag_t res, void * param, const chebmodel_box * box)
{
    (void) param;
    (void) box;
    mag_one(res);
}

static void
hidden_values(arb_ptr res, void * param, arb_srcptr x, slong count, slong prec)
{
    (void) x;
    (void) prec;
    ((hidden_function *) param)->n = count - 1;
    _arb_vec_zero(res, count);
}

/* Then the whole remainder is twice the tail on the widest ellipse that was tried. */
static void
check_tail(double strip)
{
    hidden_function g = {.strip = strip};
    const chebmodel_outer outer = {hidden_bound, hidden_slope, hidden_values, &g};
    arb_chebmodel_t f, h;

    arb_chebmodel_init(f);
    arb_chebmodel_init(h);
    arb_chebpoly_set_coeff_si(f->poly, 1, 1);
    CHECK(chebmodel_compose(h, NULL, &outer, f, 0, 10) == CHEBARB_SUCCESS);

    const double sigma = asinh(g.reached), tail = 2 * exp(-sigma * (double) g.n) / expm1(sigma);

    CHECK_MSG(fabs(mag_get_d(h->err_sup) / tail - 2) < 1e-3, "strip %g", strip);
    CHECK(mag_equal(h->err_sup, h->err_l1));
    arb_chebmodel_clear(f);
    arb_chebmodel_clear(h);
}

static void
check_refused(const char * text)
{
    chebarb_reason_t why;
    arb_expr_t g;
    member f;

    member_init_formula(&f, "sin(2*x)", 64);
    arb_expr_init(g);
    test_formula_read(g, text);
    CHECK_MSG(arb_chebmodel_compose_expr(f.model, why, g, f.model, 0, 64), "%s", text);
    CHECK_MSG(why->cause == CHEBARB_CAUSE_DOMAIN, "%s", why->message);
    member_clear(&f);
    arb_expr_clear(g);
}

TEST(compose_expr)
{
    arb_expr_t g;

    check_formula("atan(x)", "10*sin(3*x)", 0x1p-40, 0, 1.3 * 0x1p-40);
    check_formula("tanh(x)", "20*x", 0, 101, 1e-3);
    check_formula("asin(x)", "0.999*cos(2*x)", 0, 0, 1e-18);
    check_formula("sin(x)/x", "5*x + 1/3", 0, 0, 1e-18);
    check_formula("gamma(x) + erf(x)", "2 + x^3", -0x1p-30, 0, 3 * 0x1p-30);
    check_formula("abs(x)", "x - 1.01", 0x1p-10, 0, 1.2 * 0x1p-10);
    check_formula("1e-4/(1e-4 + x^2)", "x/2", 0, 0, 1e-18);
    check_formula("0", "x", 1, 0, 1e-200);
    check_spread();
    check_tail(0.1);
    check_tail(3);

    arb_expr_init(g);
    arb_expr_set_func(g, exp_callback, NULL);
    check_expr(g, "exp(x)", "sin(10*x)", 0x1p-40, 0, 30 * 0x1p-40);
    test_formula_read(g, "[1 +/- 1e-9]*exp(x)");
    check_expr(g, "(1 + 1e-9)*exp(x)", "x", 0, 0, 1e-7);
    arb_expr_clear(g);

    check_refused("abs(x)");
    check_refused("1/(x - 0.999)");
    check_refused("tan(1.6*x)");
    check_refused("sqrt(x + 0.999)");
}

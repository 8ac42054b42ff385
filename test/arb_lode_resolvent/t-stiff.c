/* Stiff problems around chosen solutions, checked at every scale of their layers. */

#include <string.h>
#include "arb_lode_resolvent/resolvent.h"
#include "support/solutions.h"

#define TEXT_SIZE 2048

/* With e for the small parameter, each has the homogeneous solutions in `layers`, on [0, 1]. */
static const struct
{
    slong order;
    const char * coefficients[5]; /* by derivative */
    const char * layers;
    int initial;
} kinds[] = {
    {1, {"2 + x", "E"}, "exp(-(2*x + x^2/2)/E)", 1},
    {1, {"x", "E"}, "exp(-x^2/(2*E))", 1},
    {2, {"1", "2 + x", "E"}, "exp(-(2*x + x^2/2)/E)", 0},
    {2, {"-cos(x)", "-2 - sin(x)", "E"}, "exp((2*x - cos(x) - 2 + cos(1))/E)", 0},
    {2, {"-1", "0", "E^2"}, "exp(-x/E) - 2*exp((x - 1)/E)", 0},
    {2, {"0", "x - 3/7", "E"}, "erf((x - 3/7)/sqrt(2*E))", 0},
    {2, {"26", "2*E", "E^2"}, "exp(-x/E)*cos(5*x/E)", 1},
    {2, {"1", "2*E", "E^2"}, "(1 + 3*x/E)*exp(-x/E)", 1},
    {3, {"0", "1", "E + sqrt(E)", "E*sqrt(E)"}, "exp(-x/E) + exp(-x/sqrt(E))", 1},
    {4, {"0", "0", "-1", "0", "E^2"}, "E*exp(-x/E) + E*exp((x - 1)/E)", 0},
    {4, {"4", "0", "0", "0", "E^4"}, "exp(-x/E)*sin(x/E) + exp((x - 1)/E)*cos((x - 1)/E)", 0},
};

static void
read_with(arb_expr_t res, const char * formula, slong digits)
{
    char text[TEXT_SIZE];
    int at = 0;

    for (; *formula != '\0'; formula++)
        at += *formula == 'E' ? snprintf(text + at, TEXT_SIZE - at, "(1e-%ld)", (long) digits)
                              : snprintf(text + at, TEXT_SIZE - at, "%c", *formula);
    known_expr(res, text);
}

static void
set_derivatives(arb_expr_struct * f, slong order)
{
    for (slong d = 0; d < order; d++)
        CHECK(arb_expr_derivative(f + d + 1, NULL, f + d, 0) == CHEBARB_SUCCESS);
}

/* Adds the condition that a derivative has its true value at 0 or 1. */
static void
add_end_value(arb_lode_t ode, const arb_expr_struct * exact, slong derivative, slong end)
{
    arb_expr_t point, value;

    arb_expr_init(point);
    arb_expr_init(value);
    arb_expr_set_si(point, end);
    arb_expr_substitute(value, exact + derivative, point, 1);
    arb_lode_add_value(ode, 0, derivative, point, value);
    arb_expr_clear(point);
    arb_expr_clear(value);
}

/* The problem whose solution is a smooth function plus a multiple of the layers. Sets `exact` to
   its derivatives. */
static void
manufacture(arb_lode_t ode, arb_expr_struct * exact, slong kind, slong digits, flint_rand_t state)
{
    const slong order = kinds[kind].order;
    char text[TEXT_SIZE];
    arb_expr_t c, rhs;

    arb_expr_init(c);
    arb_expr_init(rhs);
    arb_expr_set_si(ode->a, 0);
    arb_expr_set_si(ode->b, 1);
    snprintf(text, sizeof text, "sin(%ld*x + 1) + %ld/(2 + x)", (long) test_randrange(state, 0, 9),
             (long) test_randrange(state, -3, 3));
    known_expr(exact, text);
    set_derivatives(exact, order);
    for (slong d = 0; d <= order; d++)
    {
        read_with(c, kinds[kind].coefficients[d], digits);
        arb_lode_add_term(ode, 0, 0, d, c);
        arb_expr_mul(c, c, exact + d);
        arb_expr_add(rhs, rhs, c);
    }
    arb_lode_add_rhs(ode, 0, rhs);

    /* Faint layers are below the tolerance, or just above it. */
    snprintf(text, sizeof text, "1e-%ld*(%s)",
             (long) (n_randint(state, 2) ? 0 : test_randrange(state, 0, 30)), kinds[kind].layers);
    read_with(c, text, digits);
    arb_expr_add(exact, exact, c);
    set_derivatives(exact, order);
    for (slong i = 0; i < order; i++)
        add_end_value(ode, exact, kinds[kind].initial ? i : i / 2, kinds[kind].initial ? 0 : i % 2);
    arb_expr_clear(c);
    arb_expr_clear(rhs);
}

static void
check_at(const arb_chebfun_t f, const arb_expr_t exact, const arb_t x, slong prec)
{
    arb_t got, truth;

    arb_init(got);
    arb_init(truth);
    arb_expr_evaluate(truth, exact, x, 2 * prec);
    CHECK(arb_chebfun_evaluate(got, NULL, f, x, prec) == CHEBARB_SUCCESS);
    CHECK_MSG(arb_is_finite(truth) && arb_overlaps(got, truth), "at %g",
              arf_get_d(arb_midref(x), ARF_RND_NEAR));
    arb_clear(got);
    arb_clear(truth);
}

/* Looks just inside both ends of each piece, where a fast mode that was left out would show, and at
   all distances from the places where layers lie. */
static void
check_inside_layers(const arb_chebfun_t f, const arb_expr_t exact, slong prec)
{
    arb_t x, step;

    arb_init(x);
    arb_init(step);
    for (slong i = 0; i < 2 * f->length; i++)
    {
        arb_set_fmpq(x, f->breaks + (i + 1) / 2, prec);
        arb_set_d(step, i % 2 ? -0x1p-100 : 0x1p-100);
        arb_add(x, x, step, prec);
        check_at(f, exact, x, prec);
    }
    for (slong k = 2; k < 72; k++)
        for (slong place = 0; place < 3; place++)
        {
            arb_set_d(x, place < 2 ? (double) place : 3.0 / 7);
            arb_set_d(step, ldexp(place == 1 ? -1 : 1, (int) -k));
            arb_add(x, x, step, prec);
            check_at(f, exact, x, prec);
        }
    arb_clear(x);
    arb_clear(step);
}

static void
check_manufactured(slong kind, flint_rand_t state)
{
    const slong order = kinds[kind].order, digits = test_randrange(state, 3, 20);
    const slong bits = test_randrange(state, 10, 120);
    arb_expr_struct exact[5];
    arb_lode_resolvent_t op;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_chebfun_t f;
    arb_lode_t ode;

    for (slong d = 0; d <= order; d++)
        arb_expr_init(exact + d);
    arb_lode_init(ode, 1);
    arb_chebfun_init(f);
    chebarb_result_init(res);
    chebarb_options_init(opt);
    opt->piecewise = 1;
    mag_set_ui_2exp_si(opt->tol, 1, -bits);
    manufacture(ode, exact, kind, digits, state);
    arb_lode_resolvent_init(op, ode);

    CHECK_MSG(arb_lode_resolvent_solve(res, why, op, opt) == CHEBARB_SUCCESS,
              "%ld, 1e-%ld, %ld: %s", (long) kind, (long) digits, (long) bits, why->message);
    CHECK(mag_cmp(res->functions->bound, opt->tol) <= 0);
    CHECK_MSG(op->state->count <= 250, "%ld, 1e-%ld, %ld: %ld pieces", (long) kind, (long) digits,
              (long) bits, (long) op->state->count);
    check_inside_layers(res->functions->fun, exact, bits + 400);
    for (slong d = 0; d <= order; d++)
    {
        resolvent_get_chebfun(f, op->state, 0, d);
        check_inside_layers(f, exact + d, bits + 400);
    }

    arb_lode_resolvent_clear(op);
    for (slong d = 0; d <= order; d++)
        arb_expr_clear(exact + d);
    arb_lode_clear(ode);
    arb_chebfun_clear(f);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
}

/* Solves to the default accuracy, or as far as the radii allow. The first unknown must hold each of
   the solutions, with a bound of at most `most`. Returns the number of pieces. */
static slong
check_holds(const arb_lode_t ode, const char * const solutions[2], double most)
{
    arb_lode_resolvent_t op;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_expr_t exact;

    arb_lode_resolvent_init(op, ode);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_expr_init(exact);
    opt->piecewise = 1;
    CHECK_MSG(arb_lode_resolvent_solve(res, why, op, opt) == CHEBARB_SUCCESS, "%s: %s",
              solutions[0], why->message);
    CHECK_MSG(mag_get_d(res->functions->bound) <= most, "%s: %g", solutions[0],
              mag_get_d(res->functions->bound));
    for (int i = 0; i < 2 && solutions[i] != NULL; i++)
    {
        known_expr(exact, solutions[i]);
        check_inside_layers(res->functions->fine, exact, 300);
    }

    const slong count = op->state->count;

    arb_lode_resolvent_clear(op);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_expr_clear(exact);
    return count;
}

static const struct
{
    const char *problem, *solutions[2];
    double most;
} others[] = {
    /* Conditions that feel a layer: an integral, a point inside it, and a highest derivative. */
    {"1e-9*y'' + y' = 0; y(1) = exp(-1e9); integral(y) = 1e-9*(1 - exp(-1e9))",
     {"exp(-1e9*x)"},
     1e-15},
    {"1e-9*y'' + y' = 1; y(2e-9) = 2e-9 + exp(-2); y(1) = 1 + exp(-1e9)",
     {"x + exp(-1e9*x)"},
     1e-15},
    {"1e-9*y'' + y' = 1; y''(0) = 1e18; y(1) = 1 + exp(-1e9)", {"x + exp(-1e9*x)"}, 1e-15},
    /* The start lies inside, and the mode decays both ways. */
    {"1e-9*y' = (3/7 - x)*y; y(3/7) = 1", {"exp(-1e9*(x - 3/7)^2/2)"}, 1e-15},
    /* No component is slow by itself. */
    {"u' = 1e10*(v - u) - u; v' = 1e10*(u - v) - v; u(0) = 2; v(0) = 0",
     {"exp(-x)*(1 + exp(-2e10*x))"},
     1e-15},
    /* A jump in the data starts a layer. */
    {"1e-9*y' + y = heaviside(x - 3/7); y(0) = 0",
     {"heaviside(x - 3/7)*(1 - exp(-1e9*abs(x - 3/7)))"},
     1e-15},
    /* Radii. */
    {"1e-9*y' + y = 1; y(0) = [1 +/- 1e-5]",
     {"1 + 1e-5*exp(-1e9*x)", "1 - 1e-5*exp(-1e9*x)"},
     2e-5},
    {"1e-9*y' + y = [1 +/- 1e-5]; y(0) = 0",
     {"(1 + 1e-5)*(1 - exp(-1e9*x))", "(1 - 1e-5)*(1 - exp(-1e9*x))"},
     6e-5},
    {"1e-9*y'' + [1 +/- 1e-5]*y' = 0; y(0) = 1; y(1) = 0",
     {"1 - (1 - exp(-1.00001e9*x))/(1 - exp(-1.00001e9))",
      "1 - (1 - exp(-0.99999e9*x))/(1 - exp(-0.99999e9))"},
     2e-4},
};

/* 1e-9 y' + c y = g with y(0) = 1, where the model c or g is 1 +/- 2^-bits. At its centre, the
 * solution is exp(x) or 1. */
static slong
check_model(int as_coefficient, slong bits, const char * const solutions[2], double most)
{
    arb_chebmodel_t one;
    arb_chebfun_t model;
    arb_lode_t ode;
    arb_t a, b;

    arb_chebmodel_init(one);
    arb_chebfun_init(model);
    arb_lode_init(ode, 0);
    arb_init(a);
    arb_init(b);
    arb_one(b);
    arb_chebmodel_set_arb(one, b);
    mag_set_ui_2exp_si(one->err_sup, 1, -bits);
    mag_inf(one->err_l1);
    arb_chebfun_set_chebmodel(model, one, a, b);
    known_lode(ode, as_coefficient ? "1e-9*y' = (1 + 1e-9)*exp(x); y(0) = 1; x in [0, 1]"
                                   : "1e-9*y' + y = 0; y(0) = 1; x in [0, 1]");
    if (as_coefficient)
        arb_lode_add_term_chebfun(ode, 0, 0, 0, model);
    else
        arb_lode_add_rhs_chebfun(ode, 0, model);

    const slong count = check_holds(ode, solutions, most);

    arb_chebmodel_clear(one);
    arb_chebfun_clear(model);
    arb_lode_clear(ode);
    arb_clear(a);
    arb_clear(b);
    return count;
}

/* Solutions of this equation differ by a factor of exp(1/(2 eps)), which takes 0.72/eps bits
   however the pieces are chosen. */
static void
check_resonant(const char * eps, slong max_prec, int solved)
{
    char text[TEXT_SIZE];
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    opt->piecewise = 1;
    opt->max_prec = max_prec;
    snprintf(text, sizeof text, "%s*y'' = x*y' - y; y(-1) = 1; y(1) = 2; x in [-1, 1]", eps);
    known_lode(ode, text);
    CHECK((arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS) == solved);
    if (solved)
        CHECK(mag_get_d(res->functions->bound) < 1e-15);
    else
        CHECK_MSG(why->cause == CHEBARB_CAUSE_LIMIT &&
                      strstr(why->message, "limit on the precision"),
                  "%s", why->message);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

TEST(stiff)
{
    const slong count = sizeof kinds / sizeof *kinds;
    char text[TEXT_SIZE];

    for (slong iter = 0; iter < test_iterations(2) * count; iter++)
        check_manufactured(iter % count, state);
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
    {
        arb_lode_t ode;

        arb_lode_init(ode, 0);
        snprintf(text, sizeof text, "%s; x in [0, 1]", others[i].problem);
        known_lode(ode, text);
        CHECK(check_holds(ode, others[i].solutions, others[i].most) <= 250);
        arb_lode_clear(ode);
    }
    check_resonant("4e-3", 1000, 1);
    check_resonant("1e-4", 100, 0);

    /* A model's error may be any bounded function, however fast it varies. */
    const char * const wiggles[2] = {"1 + 2^-20*(1 - exp(-1e9*x))", "1 + 2^-20*sin(1e9*x)/1.42"};
    const char * const crude[2] = {"exp(x)", "exp(x) + 2^-20*sin(1e9*x)/1.42"};
    const char * const sharp[2] = {"exp(x)", "exp(x) + 2^-90*sin(1e9*x)/1.42"};

    check_model(0, 20, wiggles, 3e-6);
    check_model(1, 20, crude, 9e-6);
    CHECK(check_model(1, 90, sharp, 1e-15) == 1);
}

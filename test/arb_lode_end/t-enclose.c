/* On a long end piece with few terms the remainder is all that there is, and these equations nearly
   attain its bound; see doc/proofs/singular.rst, "expansions", "dichotomy" and "remainder". */

#include "arb_lode_end/end.h"
#include "support/solutions.h"

#define PREC WORD(128)

/* The problems are on [0, 2], so that this piece is [0, 1]. */
#define DEPTH 1

/* The model of column 0 holds the value at x = 1, and is at most `slack` times too wide there. */
static void
check_at_cut(const end_t end, slong derivative, const arb_t value, double slack)
{
    arb_chebmodel_t model;
    arb_t y;
    mag_t error;

    arb_chebmodel_init(model);
    arb_init(y);
    mag_init(error);
    end_get_model(model, end, 0, 0, derivative);
    arb_one(y);
    arb_chebmodel_evaluate(y, model, y, PREC);
    CHECK(arb_contains(y, value));
    CHECK(derivative > 0 || arb_contains(arb_mat_entry(end->cut, 0, 0), value));
    arb_get_mid_arb(y, y);
    arb_sub(y, y, value, PREC);
    arb_get_mag_lower(error, y);
    CHECK_MSG(mag_get_d(model->err_sup) <= slack * mag_get_d(error), "%g against %g",
              mag_get_d(model->err_sup), mag_get_d(error));
    arb_chebmodel_clear(model);
    arb_clear(y);
    mag_clear(error);
}

static void
enclose(end_t end, const arb_lode_t ode)
{
    CHECK(end_init(end, NULL, ode, 0, PREC) == CHEBARB_SUCCESS);
    CHECK(end_enclose(end, DEPTH, 1) > 0);
}

static void
check_text(const char * problem, slong derivative, const char * value, double slack)
{
    arb_lode_t ode;
    arb_expr_t exact;
    arb_t y;
    end_t end;

    arb_lode_init(ode, 1);
    arb_expr_init(exact);
    arb_init(y);
    known_lode(ode, problem);
    known_expr(exact, value);
    arb_expr_get_arb(y, exact, 2 * PREC);
    enclose(end, ode);
    check_at_cut(end, derivative, y, slack);
    end_clear(end);
    arb_lode_clear(ode);
    arb_expr_clear(exact);
    arb_clear(y);
}

/* x y' + (a - b t) y = t, for t = x^(1/8), has the series (k/8 + a) c_k = b c_(k-1) in t. */
static void
check_feedback(slong a, slong b)
{
    char text[100];
    arb_lode_t ode;
    arb_t term, sum;
    end_t end;

    arb_lode_init(ode, 1);
    arb_init(term);
    arb_init(sum);
    snprintf(text, sizeof text, "x*y' + (%ld - %ld*x^(1/8))*y = x^(1/8); x in [0, 2]", (long) a,
             (long) b);
    known_lode(ode, text);
    arb_one(term);
    for (slong k = 1; k < 200; k++)
    {
        arb_mul_si(term, term, k == 1 ? 8 : 8 * b, PREC);
        arb_div_si(term, term, k + 8 * a, PREC);
        arb_add(sum, sum, term, PREC);
    }
    arb_add_error(sum, term);
    enclose(end, ode);
    check_at_cut(end, 0, sum, 1.1);
    end_clear(end);
    arb_lode_clear(ode);
    arb_clear(term);
    arb_clear(sum);
}

/* x y' + y/16 = 1/16 gains x times a model 0 +/- 2^-20, on the right or as a coefficient. The model
   holds the constant 2^-20, which moves y and y' at x = 1 by about 2^-20 16/17. */
static void
check_model(slong unknown)
{
    arb_lode_t ode;
    arb_chebfun_t noise;
    arb_expr_t x;
    arb_t a, y;
    end_t end;

    arb_lode_init(ode, 1);
    arb_chebfun_init(noise);
    arb_expr_init(x);
    arb_init(a);
    arb_init(y);
    known_lode(ode, "x*y' + y/16 = 1/16; x in [0, 2]");
    arb_set_si(y, 2);
    arb_chebfun_reset(noise, a, y);
    mag_set_ui_2exp_si(arb_radref(a), 1, -20);
    arb_chebmodel_add_error_sup(arb_chebfun_append(noise, &(const fmpq){1, 1}), arb_radref(a));
    arb_expr_set_variable(x);
    _arb_lode_append_term(ode, 0, unknown, 0, x, noise);
    enclose(end, ode);
    arb_set_d(y, 0x1p-20 * 0.941);
    check_at_cut(end, 1, y, 1.2);
    arb_add_ui(y, y, 1, PREC);
    check_at_cut(end, 0, y, 1.01);
    end_clear(end);
    arb_lode_clear(ode);
    arb_chebfun_clear(noise);
    arb_expr_clear(x);
    arb_clear(a);
    arb_clear(y);
}

/* The state at the cut of the bounded solution of Bessel's equation is parallel to (J, x J'). */
static void
check_direction(slong order)
{
    char text[100];
    arb_lode_t ode;
    arb_expr_t ratio;
    arb_t found, exact;
    end_t end;

    arb_lode_init(ode, 1);
    arb_expr_init(ratio);
    arb_init(found);
    arb_init(exact);
    snprintf(text, sizeof text, "x^2*y'' + x*y' + (x^2 - %ld^2)*y = 0; y(2) = 1; x in [0, 2]",
             (long) order);
    known_lode(ode, text);
    snprintf(text, sizeof text, "%ld - bessel_j(%ld, 1)/bessel_j(%ld, 1)", (long) order,
             (long) order + 1, (long) order);
    known_expr(ratio, text);
    arb_expr_get_arb(exact, ratio, PREC);
    enclose(end, ode);
    CHECK(end->columns == 2 && end->shape->fast == 1);
    arb_div(found, arb_mat_entry(end->cut, 1, 1), arb_mat_entry(end->cut, 0, 1), PREC);
    CHECK(arb_contains(found, exact));
    CHECK_MSG(mag_get_d(arb_radref(found)) < 1.1 / (double) order, "%g at order %ld",
              mag_get_d(arb_radref(found)), (long) order);
    end_clear(end);
    arb_lode_clear(ode);
    arb_expr_clear(ratio);
    arb_clear(found);
    arb_clear(exact);
}

TEST(enclose)
{
    check_text("x*y' + 30*y = x^2; x in [0, 2]", 0, "1/32", 1.01);
    check_text("x*y' + 30*y = x^9; x in [0, 2]", 0, "1/39", 1.3);
    check_text("x*y' + 30*y = x^(3/2); x in [0, 2]", 0, "2/63", 1.01);
    check_text("(x*y' + y/16)/1000 = x^2; x in [0, 2]", 1, "32000/33", 1.1);
    check_model(ARB_LODE_RHS);
    check_model(0);
    for (slong i = 0; i < test_iterations(5); i++)
    {
        const slong a = test_randrange(state, 30, 60);

        check_feedback(a, test_randrange(state, a / 2, 2 * a / 3));
        check_direction(test_randrange(state, 20, 200));
    }
}

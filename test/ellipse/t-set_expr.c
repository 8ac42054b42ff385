#include "support/formula.h"
#include "chebarb/arb_chebmodel.h"

#define REFERENCE_PREC 1500

typedef struct
{
    arb_expr_t f;
    arb_t a, b;
    arb_chebmodel_t model;
    chebarb_reason_t why;
} fixture;

static chebarb_status
make(fixture * w, const char * text, double a, double b, slong max_len, slong prec)
{
    test_formula_read(w->f, text);
    arb_set_d(w->a, a);
    arb_set_d(w->b, b);
    return arb_chebmodel_set_expr(w->model, w->why, w->f, w->a, w->b, max_len, prec);
}

/* Checks that the model holds the function at random points. */
static void
check_holds(fixture * w, flint_rand_t state, const char * text)
{
    arb_t t, x, value;

    arb_init(t);
    arb_init(x);
    arb_init(value);
    test_formula_read(w->f, text);
    for (int i = 0; i < 6; i++)
    {
        arb_set_si(t, 2 * test_randrange(state, -500, 499) + 1);
        arb_div_ui(t, t, 1001, REFERENCE_PREC);
        arb_sub(x, w->b, w->a, REFERENCE_PREC);
        arb_mul(x, x, t, REFERENCE_PREC);
        arb_add(x, x, w->a, REFERENCE_PREC);
        arb_add(x, x, w->b, REFERENCE_PREC);
        arb_mul_2exp_si(x, x, -1);
        arb_expr_evaluate(x, w->f, x, REFERENCE_PREC);
        arb_chebmodel_evaluate(value, w->model, t, REFERENCE_PREC);
        CHECK_MSG(arb_is_finite(x) && arb_overlaps(value, x), "%s", text);
    }
    CHECK(mag_is_finite(w->model->err_l1));
    arb_clear(t);
    arb_clear(x);
    arb_clear(value);
}

/* The remainder is within 2^-prec of the size, and the last coefficients are worth keeping. */
static void
check_sharp(const fixture * w, const char * text, slong prec)
{
    arb_chebmodel_t swept;
    mag_t size;

    arb_chebmodel_init(swept);
    mag_init(size);
    arb_chebmodel_sweep(swept, w->model);
    arb_chebpoly_norm_l1(size, swept->poly);
    mag_mul_2exp_si(size, size, 1 - prec);
    CHECK_MSG(mag_cmp(swept->err_l1, size) <= 0, "%s at %ld bits", text, (long) prec);
    mag_mul_2exp_si(size, size, -12);
    arb_chebmodel_chop(swept, swept, size);
    CHECK_MSG(swept->poly->length + 2 >= w->model->poly->length, "%s", text);
    arb_chebmodel_clear(swept);
    mag_clear(size);
}

static void
check_function(fixture * w, flint_rand_t state, const char * text, double a, double b, slong prec)
{
    CHECK_MSG(!make(w, text, a, b, 100000, prec), "%s on [%g, %g]: %s", text, a, b,
              w->why->message);
    check_holds(w, state, text);
    if (w->model->poly->length > 0)
        check_sharp(w, text, prec);
}

static void
check_hard_functions(fixture * w, flint_rand_t state)
{
    check_function(w, state, "(cos(x)-0.8)/1e-5", 0.643, 0.644, 150);
    check_function(w, state, "3*x^2*sin(5000*x^2)", 0.9, 0.91, 100);
    check_function(w, state, "1e700*exp(x)", -1, 2, 100);
    check_function(w, state, "exp(1e-200*x)-1", 1, 2, 100);
    check_function(w, state, "1/(exp(1e-100*x)-1)", 1, 2, 64);
    check_function(w, state, "sin(x)/x", -1, 3, 200);
    check_function(w, state, "exp(-1e5*(x-0.3)^2)", 0, 1, 53);
    check_function(w, state, "sin(x)", 1e15, 1e15 + 1, 64);
    check_function(w, state, "cos(x)", 1, 1, 64);
    check_function(w, state, "exp(x+1e20)", 0, 1, 64);
    check_function(w, state, "pi", 0, 1, 64);
    check_function(w, state, "(x-1e30)^3/7+1e90/7", 0, 1, 64);
    check_function(w, state, "(x/3+1)^100", -1, 1, 64);
    check_function(w, state, "x^5000", -1, 1, 30);

    for (int k = 1; k < 200; k += 1 + k / 4) /* a limit that is just enough is no obstacle */
    {
        char text[TEST_FORMULA_SIZE];

        snprintf(text, sizeof text, "x*sin(%d*x)", k);
        CHECK(!make(w, text, -1, 1, 1000, 150));
        CHECK_MSG(!make(w, text, -1, 1, w->model->poly->length + 2, 150), "%s", text);
    }
    CHECK(!make(w, "4*x^3-3*x", -1, 1, 4, 64) && w->model->poly->length == 4);
    CHECK(arb_is_one(w->model->poly->coeffs + 3) && mag_is_zero(w->model->err_l1));
    CHECK(!make(w, "sin(x-pi)+sin(-pi-x)", 0, 1, 10, 100));
    CHECK(w->model->poly->length == 0 && mag_cmp_2exp_si(w->model->err_l1, -100) < 0);
}

static void
check_refusals(fixture * w)
{
    static const char * const singular[] = {"1/x",       "1/(x-1/3)",          "log(x)",
                                            "sqrt(x+1)", "abs(x-1/3)",         "sqrt(-2-x)",
                                            "x/sin(pi)", "1/(1e-30+(x-0.3)^2)"};

    for (size_t i = 0; i < sizeof singular / sizeof *singular; i++)
        CHECK_MSG(make(w, singular[i], -1, 1, 1000, 64) && w->why->cause == CHEBARB_CAUSE_DOMAIN,
                  "%s", singular[i]);
    CHECK(make(w, "sin(1e12*x)", 0, 1, 1000000, 64) && w->why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(make(w, "exp(x)", -1, 1, 10, 64) && w->why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(make(w, "x^3", -1, 1, 3, 64) && w->why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(make(w, "x", -1, 1, 0, 64) == CHEBARB_INVALID);
    CHECK(make(w, "x", -1, 1, 10, 0) == CHEBARB_INVALID);
    arb_pos_inf(w->b);
    CHECK(arb_chebmodel_set_expr(w->model, NULL, w->f, w->a, w->b, 10, 64) == CHEBARB_INVALID);
}

/* The values spread by 1e-9 to either side, at x = 1, whatever the degree. */
static void
check_uncertain(fixture * w, flint_rand_t state)
{
    CHECK(!make(w, "sin(100*x)+[2 +/- 1e-9]*x", 0, 1, 1000, 200));
    CHECK(mag_get_d(w->model->err_sup) < 1.25e-9 && mag_get_d(w->model->err_l1) < 2e-8);
    check_holds(w, state, "sin(100*x)+(2+1e-9)*x");
    check_holds(w, state, "sin(100*x)+(2-1e-9)*x");

    test_formula_read(w->f, "sin(x)");
    mag_set_ui_2exp_si(arb_radref(w->a), 1, -30);
    CHECK(!arb_chebmodel_set_expr(w->model, NULL, w->f, w->a, w->b, 100, 200));
    CHECK(mag_cmp_2exp_si(w->model->err_sup, -29) < 0);
    arb_set_d(w->a, -0x1p-30);
    check_holds(w, state, "sin(x)");
}

TEST(set_expr)
{
    fixture w;

    arb_expr_init(w.f);
    arb_init(w.a);
    arb_init(w.b);
    arb_chebmodel_init(w.model);
    check_hard_functions(&w, state);
    check_refusals(&w);
    check_uncertain(&w, state);
    for (slong i = 0; i < test_iterations(100); i++)
    {
        double a = (double) test_randrange(state, -200, 100) / 100;
        double width = 2.0 / (double) (WORD(1) << (n_randint(state, 2) ? n_randint(state, 40) : 0));
        char text[TEST_FORMULA_SIZE];

        test_formula_random(text, state, 0);
        check_function(&w, state, text, a, a + width, test_randrange(state, 2, 200));
    }
    arb_expr_clear(w.f);
    arb_clear(w.a);
    arb_clear(w.b);
    arb_chebmodel_clear(w.model);
}

/* Functions that sampling gets wrong; see doc/proofs/ellipse.rst, "range";
   see doc/proofs/ellipse.rst, "envelopes". */

#include "approx/trial.h"

/* The error at the degree lies between least and most. */
static const struct
{
    const char *f, *a, *b;
    slong degree;
    double least, most;
} cases[] = {
    {"abs(x)", "-1", "1", 20, 0.0139, 0.04},
    {"abs(x-1/3)", "-1", "1", 20, 0.01, 0.04},
    {"sqrt(x)", "0", "pi", 20, 0.01, 0.04},
    {"sqrt(x-0.1)", "0.1", "1.1", 20, 0.007, 0.02},
    {"sqrt(1-x^2)", "-1", "1", 20, 0.01, 0.04},
    {"x^(1/3)", "0", "1", 10, 0.03, 0.12},
    {"acos(x)", "-1", "1", 10, 0.02, 0.1},
    {"max(sin(3*x), cos(x))", "0", "3", 30, 0.005, 0.1},
    {"sign(x-1/3)", "0", "1", 15, 1, 1.5},
    {"sqrt(x+1.0001)", "-1", "0", 10, 0.01, 0.03},
    {"exp(x)+1e-30/((x-0.352)^2+1e-24)", "0", "1", 20, 4.9e-7, 1.1e-6},
    {"exp(-1e20*(x-0.3)^2)", "0", "1", 10, 0.49, 1.1},
    {"exp(-1e30*(x-0.3)^2)", "0", "1", 10, 0.49, 1.1},
    {"x^2*exp(-x)", "0", "1e60", 3, 0.27, 0.6},
    {"(x-1)*zeta(x)", "0", "3", 10, 2e-12, 3e-12},
    {"sin(x)/x", "-1", "2", 10, 1e-11, 1e-8},
    {"(1-cos(x))/x^2+abs(x-1)", "-1", "2", 10, 0.01, 0.2},
    {"1e-200*exp(x)", "-1", "1", 10, 2e-211, 3e-211},
    {"exp(x)", "1", "1+1e-30", 3, 8.8e-124, 9.7e-124},
    {"1/(x^2-2*x+1+1e-20)", "0", "2", 10, 4.9e19, 1.1e20},
    {"sqrt(4*x^4-4*x^2+1)*exp(x^3-x)", "0", "1", 20, 0.01, 0.2},
    {"1/(x-sin(x))", "1e-4", "3", 20, 2e12, 6.1e12},
    {"1/(x^4-2*x^2+1+1e-12)", "0", "2", 10, 4.9e11, 1.1e12},
    {"log(x)", "1e-100", "1", 10, 100, 250},
    {"exp(x)/exp(1e20)", "1e20", "1e20+1", 3, 5e-4, 6e-4},
    {"sqrt(sin(x))", "0", "pi", 20, 0.02, 0.03},
    {"sqrt(2-x^2)", "-sqrt(2)", "sqrt(2)", 20, 0.03, 0.05},
    {"sqrt(x-sin(x))", "0", "1", 7, 1e-4, 2e-4},
    {"exp(-1/x^2)", "-1", "2", 20, 1e-4, 2e-3},
    {"x*log(abs(x))", "-1", "2", 9, 0.05, 0.1},
    {"exp(1e12*x)/exp(1e12)", "0", "1", 10, 0.49, 1.1},
    {"sin(exp(x))", "-1", "1", 100, 1e-76, 4e-76},
};

static void
check_at_degrees(void)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        trial_t t;

        trial_init(t, cases[i].f, cases[i].a, cases[i].b);
        t->opt->degree = cases[i].degree;
        CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
        trial_verify(t);
        trial_check_ratio(t, 1.1);

        double bound = mag_get_d(t->res->functions->bound);

        CHECK_MSG(cases[i].least <= bound && bound <= cases[i].most, "%s: %g", t->name, bound);
        trial_clear(t);
    }
}

static void
check_to_tolerance(const char * f, slong bits, int piecewise, slong most_degree)
{
    trial_t t;

    trial_init(t, f, "0", "1");
    mag_set_ui_2exp_si(t->opt->tol, 1, -bits);
    t->opt->piecewise = piecewise;
    t->opt->slopes = 1;
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    trial_verify(t);
    CHECK_MSG(arb_chebfun_degree(t->res->functions->fun) <= most_degree, "%s", t->name);
    trial_clear(t);
}

/* The result holds for the constant at the edge of its ball, and is hardly wider. */
static void
check_uncertain(const char * f, const char * edge, slong degree, double most)
{
    trial_t t;

    trial_init(t, f, "0", "1");
    t->opt->degree = degree;
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    test_formula_read(t->f, edge);
    trial_verify(t);
    CHECK_MSG(mag_get_d(t->res->functions->bound) <= most, "%s", t->name);
    trial_clear(t);
}

/* A fast ripple of size 2^-30 or more fits a loose tolerance, and never a tight one. */
static void
check_ripple(const char * f)
{
    trial_t t;

    trial_init(t, f, "0", "1");
    t->opt->slopes = 1;
    mag_set_ui_2exp_si(t->opt->tol, 1, -25);
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    trial_verify(t);

    const chebarb_function_struct * res = t->res->functions;

    CHECK(mag_cmp(res->bound, t->opt->tol) <= 0 && arb_chebfun_degree(res->fun) < 10);
    CHECK(mag_cmp_2exp_si(res->fine->pieces->err_sup, -30) >= 0);
    CHECK(mag_is_inf(res->fine->pieces->err_l1) && mag_is_inf(res->slope->pieces->err_sup));
    mag_set_ui_2exp_si(t->opt->tol, 1, -31);
    CHECK_MSG(trial_run(t) && t->why->cause == CHEBARB_CAUSE_LIMIT, "%s", t->name);
    trial_clear(t);
}

static void
check_ends(const char * f, const char * b, int zero_at_a, int zero_at_b)
{
    for (int taylor = 0; taylor < 2; taylor++)
    {
        trial_t t;

        trial_init(t, f, "0", b);
        t->opt->slopes = 1;
        t->opt->method = taylor ? CHEBARB_METHOD_TAYLOR : CHEBARB_METHOD_ELLIPSE;
        CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
        CHECK_MSG(t->res->functions->zero_at_a == zero_at_a &&
                      t->res->functions->zero_at_b == zero_at_b,
                  "%s", t->name);
        trial_clear(t);
    }
}

/* An error that is too dear to see is left unseen. */
static void
check_excessive_degree(const char * f, slong degree)
{
    trial_t t;

    trial_init(t, f, "0", "1");
    t->opt->degree = degree;
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);

    const mag_struct * bound = t->res->functions->bound;

    CHECK(mag_cmp_2exp_si(bound, -250) < 0 && mag_cmp_2exp_si(bound, -1200) > 0);
    trial_verify(t);
    trial_clear(t);
}

/* With pieces of a given degree, a jump is a break, and no piece misses the default tolerance. */
static void
check_jump_in_pieces(void)
{
    trial_t t;

    trial_init(t, "sign(x-1/3)*exp(x)", "0", "1");
    t->opt->degree = 8;
    t->opt->piecewise = 1;
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    trial_verify(t);

    const arb_chebfun_struct * fun = t->res->functions->fun;

    CHECK(mag_cmp_2exp_si(t->res->functions->bound, -51) <= 0);
    CHECK(fun->num_jumps == 1 && fun->length < 30);
    trial_clear(t);
}

TEST(hard)
{
    check_at_degrees();
    check_to_tolerance("sin(x-pi)+sin(-pi-x)", 100, 0, 0);
    check_to_tolerance("x+x^2/2^30+x^3/2^80", 20, 0, 1);
    check_to_tolerance("1e700*sin(x)", -2270, 0, 15);
    check_to_tolerance("abs(x-1/3)", 8, 0, 200);
    check_to_tolerance("abs(x-1/3)", 40, 1, 10);
    check_to_tolerance("sqrt(x)", 30, 1, 100);
    check_to_tolerance("1/(x+1e-20)", 10, 1, 200);
    check_to_tolerance("cos(x/2^1000)", 2400, 0, 2);
    check_to_tolerance("1-cos(x/2^1000)", 2400, 0, 2);
    check_to_tolerance("(1-cos(x/2^300))*2^600", 60, 0, 2);
    check_to_tolerance("1/gamma(4*x-3)", 50, 0, 40);
    check_to_tolerance("sqrt(exp(x)-1)", 50, 1, 100);
    check_to_tolerance("sqrt(x-sin(x))", 33, 1, 100);
    check_to_tolerance("asin(sin(2*x))+exp(x)", 24, 1, 20);
    check_excessive_degree("exp(x)", 5000);
    check_excessive_degree("cos(sqrt(100*x))", 300);
    check_jump_in_pieces();
    check_uncertain("exp([1 +/- 1e-9]*x)", "exp((1+1e-9)*x)", -1, 4e-9);
    check_uncertain("abs(x-[0.3 +/- 1e-3])", "abs(x-0.301)", 20, 0.02);
    check_ripple("exp(x)+1e-9*sin(1e12*x)");
    check_ripple("exp(x+1e-9*cos(1e12*x^2))");
    check_ripple("x*(1+1e-9*sin(1e12*x))");
    check_ends("sin(x)", "1", 1, 0);
    check_ends("log(2-x)", "1", 0, 1);
    check_ends("x*(1-x)+1e-100", "1", 0, 0);
    check_ends("sin(x)", "4*pi", 1, 1);
    check_ends("cos(pi*x)*exp(x)", "1/2", 0, 1);
    check_ends("sin(x)", "pi+1e-200", 1, 0);
    check_ends("sin(x)", "pi*[1 +/- 1e-200]", 1, 0);
    check_ends("cos(x)+1e-200", "pi/2", 0, 0);
}

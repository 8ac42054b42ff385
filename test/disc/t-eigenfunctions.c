/* See doc/proofs/disc.rst, "eigenfunctions". */

#include "disc/fixture.h"
#include "support/solutions.h"

#define MOST_FUNCTIONS 4

/* The functions of the one eigenvalue near the point. */
static const struct
{
    const char *text, *near, *functions[MOST_FUNCTIONS];
} cases[] = {
    {STRING, "9.3", {"sin(3*x)/3"}},
    {RING, "4.2", {"cos(2*x)", "0", "sin(2*x)/2", "0"}},
    {"y' = lambda*y; y(1) = 2*y(0); x in [0, 1]", "6*i", {"2^x*cos(2*pi*x)", "2^x*sin(2*pi*x)"}},
    {"-y'' = lambda*y; y(0) = 0; integral(y) = 0; x in [0, pi]", "4.4", {"sin(2*x)/2", "0"}},
    {"y'''' = -lambda*y''; y(0) = 0; y'(0) = 0; y(1) = 0; y'(1) = 0; x in [0, 1]",
     "40",
     {"(1 - cos(2*pi*x))/(2*pi)^2"}},
    {"u' = lambda*v; v' = -lambda*u; u(0) = 0; u(pi) = 0; x in [0, pi]",
     "-2.1",
     {"-sin(2*x)", "cos(2*x)"}}};

TEST(eigenfunctions)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        arb_expr_t truth;
        slong count = 0;
        fixture f;

        arb_expr_init(truth);
        fixture_init(&f, "%s", cases[i].text);
        mag_set_ui_2exp_si(f.opt->tol, 1, -test_randrange(state, 10, 100));
        CHECK_MSG(!fixture_find(&f, cases[i].near, NULL, 1), "%s: %s", cases[i].text,
                  f.why->message);
        while (count < MOST_FUNCTIONS && cases[i].functions[count] != NULL)
            count++;
        CHECK_MSG(f.spectrum->values->num_functions == count, "%s", cases[i].text);
        for (slong k = 0; k < count; k++)
        {
            const chebarb_function_struct * y = f.spectrum->functions->functions + k;

            known_expr(truth, cases[i].functions[k]);
            known_check_holds(y->fun, truth, FIXTURE_PREC);
            known_check_holds(y->fine, truth, FIXTURE_PREC);
            CHECK(mag_cmp(y->bound, f.opt->tol) <= 0);
        }
        fixture_clear(&f);
        arb_expr_clear(truth);
    }
}

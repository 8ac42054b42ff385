/* Known spectra; see doc/proofs/disc.rst, "the determinant", "clusters" and "by index". */

#include <string.h>
#include "disc/fixture.h"

#define LAST WORD(12)

/* The eigenvalues are the formula's values for k from `first` on, or up to `last` if that is not 0.
   A value that comes up twice is double. The lets p and q are small integers, and p > 0. */
static const struct
{
    const char *text, *formula;
    slong first, last;
} families[] = {
    {"y'' + ((p + i)*lambda + q)*y = 0; y(0) = 0; y(pi) = 0; x in [0, pi]", "(k^2 - q)/(p + i)", 1,
     0},
    {RING, "k^2", -LAST, 0},
    {"-y'' + p*y' = lambda*y; y(0) = y(2*pi); y'(0) = y'(2*pi); x in [0, 2*pi]", "k^2 + i*p*k",
     -LAST, 0},
    {"-y'' = (lambda - q)*y; y(0) = 0; integral(y) = 0; x in [0, pi]", "q + 4*floor(k/2)^2", 2, 0},
    {"-y'' = lambda*y; y(0) = 0; y''(pi) = 0; x in [0, pi]", "k^2", 0, 0},
    {"-y'' = lambda*y; y(pi/2) = 0; y'(0) = 0; x in [-1, 2]", "(2*k + 1)^2", 0, 0},
    {"let w = if(x < 1/3, 3, 3/2)*pi/2; u' = lambda*w*v; v' = -lambda*w*u; u(0) = 0; u(1) = 0; "
     "x in [0, 1]",
     "k", -LAST, 0},
    {"y'''' = lambda*y; y(0) = 0; y''(0) = 0; y(pi) = 0; y''(pi) = 0; x in [0, pi]", "k^4", 1, 0},
    {"y'' = (lambda^2 + 2*p*lambda + p^2)*y; y(0) = 0; y'(pi) = 0; x in [0, pi]", "i*(k + 1/2) - p",
     -LAST, 0},
    {"y' = x*y; (lambda - q)^3*(lambda - q - i)*y(1) = 0; x in [0, 1]", "q + i*floor(k/3)", 0, 3},
    {"y' = 2*x*lambda*y; y(1) = p*y(0); x in [0, 1]", "log(p) + 2*pi*i*k", -LAST, 0},
    {"y' = y; (exp(lambda) - p)*y(0) = 0; x in [0, 1]", "log(p) + 2*pi*i*k", -LAST, 0},
    {"-((1 - x^2)*y')' = (lambda - q)*y; x in [-1, 1]", "q + k*(k + 1)", 0, 0},
    {"-y'' + x^2*y = lambda*y; x in [-inf, inf]", "2*k + 1", 0, 0}};

#define FAMILIES ((slong) (sizeof families / sizeof *families))

static void
check_width(const fixture * f, const acb_t value)
{
    mag_t goal;

    mag_init_set(goal, f->opt->tol);
    if (mag_is_zero(goal))
    {
        acb_get_mag(goal, value);
        mag_add_ui_2exp_si(goal, goal, 1, -10);
        mag_mul_2exp_si(goal, goal, -52);
    }
    CHECK(mag_cmp(arb_radref(acb_realref(value)), goal) <= 0);
    CHECK(mag_cmp(arb_radref(acb_imagref(value)), goal) <= 0);
    mag_clear(goal);
}

/* Each enclosure holds as many as it says, and with a radius, none in the disc is left out. */
static void
check_spectrum(const fixture * f, slong family, const char * centre, const char * radius)
{
    slong found[2 * LAST + 1] = {0};
    acb_t value, c, r;

    acb_init(value);
    acb_init(c);
    acb_init(r);
    fixture_value(c, f, centre, 0);
    fixture_value(r, f, radius != NULL ? radius : "0", 0);
    CHECK(f->spectrum->length <= 2 * LAST && (radius != NULL || f->spectrum->length == 1));
    for (slong k = families[family].first;
         k <= (families[family].last ? families[family].last : LAST); k++)
    {
        slong holders = 0;

        fixture_value(value, f, families[family].formula, k);
        for (slong i = 0; i < f->spectrum->length; i++)
            if (acb_overlaps(f->spectrum->values[i].value, value))
                found[i]++, holders++;
        acb_sub(value, value, c, FIXTURE_PREC);
        acb_abs(acb_imagref(r), value, FIXTURE_PREC);
        CHECK_MSG(radius == NULL || holders == arb_lt(acb_imagref(r), acb_realref(r)),
                  "%s near %s within %s: k = %ld", f->text->text, centre, radius, (long) k);
    }
    for (slong i = 0; i < f->spectrum->length; i++)
    {
        CHECK_MSG(found[i] == f->spectrum->values[i].multiplicity, "%s near %s", f->text->text,
                  centre);
        check_width(f, f->spectrum->values[i].value);
    }
    acb_clear(value);
    acb_clear(c);
    acb_clear(r);
}

static void
check_family(flint_rand_t state, slong family)
{
    char centre[64], radius[64];
    fixture f;

    fixture_init(&f, "let p = %ld; let q = %ld; %s", (long) test_randrange(state, 1, 3),
                 (long) test_randrange(state, -2, 2), families[family].text);
    snprintf(centre, sizeof centre, "(%ld + %ld*i)/7", (long) test_randrange(state, -7, 21),
             (long) (n_randint(state, 2) ? 0 : test_randrange(state, -9, 9)));
    snprintf(radius, sizeof radius, "%ld/e", (long) test_randrange(state, 3, 16));
    if (n_randint(state, 2))
        mag_set_ui_2exp_si(f.opt->tol, 1, -test_randrange(state, 5, 120));
    for (int has_radius = 0; has_radius < 2; has_radius++)
    {
        CHECK_MSG(!fixture_find(&f, centre, has_radius ? radius : NULL, 0), "%s near %s, %s: %s",
                  f.text->text, centre, has_radius ? radius : "", f.why->message);
        check_spectrum(&f, family, centre, has_radius ? radius : NULL);
    }
    fixture_clear(&f);
}

static void
check_refusal(const char * text, const char * centre, const char * radius, chebarb_cause cause,
              const char * words)
{
    fixture f;

    fixture_init(&f, "%s", text);
    CHECK_MSG(fixture_find(&f, centre, radius, 0) && f.spectrum->length == 0, "%s", text);
    CHECK_MSG(f.why->cause == cause && strstr(f.why->message, words), "%s: %s", text,
              f.why->message);
    fixture_clear(&f);
}

static void
check_refusals(void)
{
    check_refusal(STRING, "0", "4", CHEBARB_CAUSE_SINGULAR, "rim");
    check_refusal(RING, "4 + 3*i", "3", CHEBARB_CAUSE_SINGULAR, "rim");
    check_refusal("-((1 - x^2)*y')' = lambda*y; x in [-1, 1]", "5", "1", CHEBARB_CAUSE_SINGULAR,
                  "rim");
    check_refusal(STRING, "0", "0", CHEBARB_CAUSE_INPUT, "radius");
    check_refusal("-y'' = lambda*y; y(0) = 0; 2*y(0) = 0; x in [0, 1]", "0", "1",
                  CHEBARB_CAUSE_SINGULAR, "independent");
    check_refusal("-y'' = lambda*y; y(1) = 0; y'(1) = 0; x in [0, 1]", "0", NULL,
                  CHEBARB_CAUSE_METHOD, "no eigenvalue");
    check_refusal("-y'' = abs(lambda)*y; y(0) = 0; y(1) = 0; x in [0, 1]", "9", "2",
                  CHEBARB_CAUSE_METHOD, "analytic");
    check_refusal("y' = y; (lambda - 1)/(lambda - 1/2)*y(1) = 0; x in [0, 1]", "0", "2",
                  CHEBARB_CAUSE_DOMAIN, "smaller disc");
    check_refusal("-y'' = sqrt(lambda)*y; y(0) = 0; y(1) = 0; x in [0, 1]", "0", "2",
                  CHEBARB_CAUSE_DOMAIN, "smaller disc");
    check_refusal("lambda*y' = y; y(0) = y(1); x in [0, 1]", "0.1", "1", CHEBARB_CAUSE_DOMAIN,
                  "smaller disc");
}

/* Two eigenvalues that are 5e-12 apart are parted, and proved real; one next to the rim is placed.
 */
static void
check_close_calls(void)
{
    fixture f;

    fixture_init(&f, "-y'' + 2*cos(2*x)*y = lambda*y; y(0) = y(pi); y'(0) = y'(pi); x in [0, pi]");
    CHECK(!fixture_find(&f, "64", "1/2", 0) && f.spectrum->length == 2);
    CHECK(acb_is_real(f.spectrum->values[0].value) && acb_is_real(f.spectrum->values[1].value));
    CHECK(
        arb_lt(acb_realref(f.spectrum->values[0].value), acb_realref(f.spectrum->values[1].value)));
    fixture_clear(&f);
    fixture_init(&f, STRING);
    CHECK(!fixture_find(&f, "0", "4 + 1e-14", 0) && f.spectrum->length == 2);
    CHECK(!fixture_find(&f, "0", "4 - 1e-14", 0) && f.spectrum->length == 1);
    CHECK(!fixture_find(&f, "-100", NULL, 0));
    CHECK(arb_contains_si(acb_realref(f.spectrum->values->value), 1));
    fixture_clear(&f);
    fixture_init(&f, "-y'' = lambda*y; y(0) = 0; y(pi/1e6) = 0; x in [0, pi/1e6]");
    CHECK(!fixture_find(&f, "0", NULL, 0));
    CHECK(arb_contains_si(acb_realref(f.spectrum->values->value), WORD(1000000000000)));
    fixture_clear(&f);
}

/* The enclosure holds for each value of an uncertain coefficient. */
static void
check_uncertain(void)
{
    fixture f;
    acb_t end;

    acb_init(end);
    fixture_init(&f, "-y'' + (0 +/- 1e-12)*y = lambda*y; y(0) = 0; y(pi) = 0; x in [0, pi]");
    mag_set_d(f.opt->tol, 1e-8);
    for (int has_radius = 0; has_radius < 2; has_radius++)
    {
        CHECK_MSG(!fixture_find(&f, "4.1", has_radius ? "1" : NULL, 0), "%s", f.why->message);
        for (slong k = -1; k <= 1; k += 2)
        {
            fixture_value(end, &f, "4 + k*1e-12", k);
            CHECK(f.spectrum->length == 1 && acb_contains(f.spectrum->values->value, end));
        }
    }
    fixture_clear(&f);
    acb_clear(end);
}

TEST(eigenvalues)
{
    for (slong i = 0; i < test_iterations(FAMILIES); i++)
    {
        flint_set_num_threads(1 + (int) n_randint(state, 2));
        check_family(state, i % FAMILIES);
    }
    flint_set_num_threads(1);
    check_refusals();
    check_close_calls();
    check_uncertain();
}

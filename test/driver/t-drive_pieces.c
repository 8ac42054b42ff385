/* The driver on models of many pieces; see doc/proofs/driver.rst, "joining". */

#include <string.h>
#include "rig.h"
#include "support/chebfun.h"
#include "arb_chebfun/internal.h"

static const char * const texts[] = {"sin(30*x)", "tanh(9*x)", "exp(-200*(x + 1))",
                                     "x + exp(-3000*(x - 0.3)^2)"};

/* Joining the pieces gives about what one piece gives. */
static void
check_whole(flint_rand_t state)
{
    rig r;

    rig_init(&r, texts[n_randint(state, 4)]);
    if (n_randint(state, 2))
        r.opt->degree = test_randrange(state, 30, 60);
    else
        mag_set_ui_2exp_si(r.opt->tol, 1, -test_randrange(state, 8, 40));
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);

    slong degree = arb_chebfun_degree(r.res->functions->fun);
    double bound = mag_get_d(r.opt->degree < 0 ? r.opt->tol : r.res->functions->bound);

    r.pieces = WORD(1) << test_randrange(state, 1, 5);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.res->functions->fun->length == 1);
    CHECK(arb_chebfun_degree(r.res->functions->fun) <= degree + degree / 20 + 2);
    CHECK(mag_get_d(r.res->functions->bound) <= (r.opt->degree < 0 ? 1 : 1.3) * bound);
    rig_check(&r, 0, 1.061);
    rig_clear(&r);
}

/* Fewer coefficients than fine's, within the options, whatever the number of threads. */
static void
check_piecewise(flint_rand_t state, slong mode)
{
    arb_chebfun_t serial;
    rig r;

    arb_chebfun_init(serial);
    rig_init(&r, texts[n_randint(state, 4)]);
    r.pieces = WORD(1) << test_randrange(state, 0, 6);
    r.opt->piecewise = 1;
    r.opt->degree = mode == 0 ? -1 : test_randrange(state, 8, 20);
    mag_set_d(r.opt->tol, mode == 1 ? 0 : 1e-12);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    rig_check(&r, 0, 1.061);
    arb_chebfun_swap(serial, r.res->functions->fun);
    CHECK(mode == 0 || arb_chebfun_degree(serial) <= r.opt->degree);
    CHECK(mode == 1 || mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    CHECK(mode != 1 || mag_cmp_2exp_si(r.res->functions->bound, -52) <= 0);
    CHECK(mode != 0 || (serial->length <= 8 && arb_chebfun_total_length(serial) < 620));

    flint_set_num_threads(3);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    flint_set_num_threads(1);
    test_chebfun_same(r.res->functions->fun, serial);
    arb_chebfun_clear(serial);
    rig_clear(&r);
}

/* A degree too low for the default tolerance uses the pieces that are allowed. On a width h, a
   line misses exp by about h^2 exp / 16. */
static void
check_most_pieces(void)
{
    rig r;

    rig_init(&r, "exp(x)");
    r.opt->piecewise = 1;
    r.opt->degree = 1;
    r.opt->max_pieces = 100;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(r.res->functions->fun->length <= 100 && arb_chebfun_degree(r.res->functions->fun) == 1);
    CHECK(mag_get_d(r.res->functions->bound) < 2e-4);
    rig_check(&r, 0, 1.061);
    rig_clear(&r);
}

/* One polynomial would save a few per cent of the coefficients, which is not worth its degree. */
static void
check_oscillating(void)
{
    rig r;

    rig_init(&r, "sin(1000*x)");
    r.pieces = 32;
    r.opt->piecewise = 1;
    mag_set_d(r.opt->tol, 1e-6);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.res->functions->fun->length > 1);
    CHECK(arb_chebfun_total_length(r.res->functions->fun) < 1250);
    rig_clear(&r);
}

static void
check_kink(void)
{
    rig r;

    rig_init(&r, "abs(x)");
    r.halves[0] = "-x";
    r.halves[1] = "x";
    r.pieces = 8;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && strstr(r.why->message, "several pieces"));

    /* The truncated series of degree n is off by 2 / (pi (n + 1)). */
    r.opt->degree = 20;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && mag_get_d(r.res->functions->bound) < 0.033);
    rig_check(&r, 0, 1.061);
    r.opt->degree = -1;
    mag_set_d(r.opt->tol, 0.005);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(arb_chebfun_degree(r.res->functions->fun) < 150);
    CHECK(mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    rig_check(&r, 0, 1.061);

    mag_set_d(r.opt->tol, 1e-30);
    r.opt->piecewise = 1;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.res->functions->fun->length == 2);
    CHECK(arb_chebfun_degree(r.res->functions->fun) == 1);
    r.opt->degree = 0;
    r.opt->max_pieces = 100;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && strstr(r.why->message, "100 pieces"));
    rig_clear(&r);
}

static int
note_nodes(void * param, const char * stage, slong done, slong total)
{
    slong * most = param;

    if (total == 0 && strcmp(stage, "joining the pieces") == 0)
        *most = FLINT_MAX(*most, done);
    return 0;
}

/* The series of |x| needs degree 2 / (pi tol): a little past the limit is refused from a short
   series, and a little within it is not refused. */
static void
check_near_limit(void)
{
    slong nodes = 0;
    rig r;

    rig_init(&r, "abs(x)");
    r.halves[0] = "-x";
    r.halves[1] = "x";
    r.pieces = 2;
    r.opt->progress = note_nodes;
    r.opt->progress_param = &nodes;
    mag_set_d(r.opt->tol, 4e-7);
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK_MSG(nodes > 0 && nodes <= 32768, "%ld nodes", (long) nodes);
    r.opt->max_degree = 3000;
    mag_set_d(r.opt->tol, 2.4e-4);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    rig_clear(&r);
}

/* Off the centre, aliasing makes the first cut miss; the series itself needs degree 616 or so. */
static void
check_near_miss(void)
{
    rig r;

    rig_init(&r, "abs(x - 1/4)");
    r.halves[0] = "1/4 - x";
    r.halves[1] = "x - 1/4";
    r.kink = 0.25;
    r.pieces = 8;
    mag_set_d(r.opt->tol, 1e-3);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    CHECK(arb_chebfun_degree(r.res->functions->fun) < 700);
    rig_clear(&r);
}

/* Halving a piece costs 2^-max_prec of its size or so, which may be more than the tolerance. */
static void
check_halving_error(void)
{
    rig r;

    rig_init(&r, "1 + x^3/2^100");
    r.opt->piecewise = 1;
    r.opt->degree = 2;
    r.opt->max_prec = 64;
    mag_set_d(r.opt->tol, 1e-40);
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_LIMIT);
    r.opt->max_prec = 200;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    rig_clear(&r);
}

/* Where the pieces are far better than their worst, a short series has tight bounds too early. */
static void
check_full_degree(void)
{
    rig r;

    rig_init(&r, "1/(1 + 100*(x - 0.5)^2)");
    r.pieces = 8;
    r.lopsided = r.in_radius = 1;
    r.side = 0;
    r.opt->degree = 700;
    r.opt->ratio = 3;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(arb_chebfun_degree(r.res->functions->fun) == 700);
    rig_clear(&r);
}

/* Uncertain pieces that do not meet still give one polynomial. */
static void
check_jumps(void)
{
    rig r;

    rig_init(&r, "exp(x)");
    r.pieces = 4;
    r.floor = 1e-6;
    for (r.bent = 0; r.bent < 2; r.bent++)
    {
        CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
        CHECK(mag_get_d(r.res->functions->bound) < (r.bent == 0 ? 1.07e-6 : 4.01e-6));
        rig_check(&r, 0, 0);
    }
    rig_clear(&r);
}

/* A bump that lies between the first samples is found by the proof. */
static void
check_hidden_bump(int piecewise)
{
    rig r;

    rig_init(&r, "x + 1e-7*exp(-20000*(x - 0.29)^2)");
    r.pieces = 32;
    r.opt->piecewise = piecewise;
    mag_set_d(r.opt->tol, 1e-8);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    CHECK(arb_chebfun_total_length(r.res->functions->fun) > 10);
    rig_check(&r, 0, 1.061);
    rig_clear(&r);
}

TEST(drive_pieces)
{
    for (slong iter = 0; iter < test_iterations(9); iter++)
    {
        check_whole(state);
        check_piecewise(state, iter % 3);
    }
    check_most_pieces();
    check_oscillating();
    check_kink();
    check_halving_error();
    check_near_limit();
    check_near_miss();
    check_full_degree();
    check_jumps();
    check_hidden_bump(0);
    check_hidden_bump(1);
}

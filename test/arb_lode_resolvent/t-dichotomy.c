/* doc/proofs/stiff.rst, "probes". Each case gives a crude phi and D by hand, so that one term of a
   bound matters, and compares the bounds with closed forms. */

#include "arb_lode_resolvent/attempt.h"
#include "arb_lode_resolvent/stiff.h"
#include "support/solutions.h"

#define MOST 2

/* Constant matrices of size p, by rows. The slow block, if any, is a zero of size 1. */
typedef struct
{
    slong p, slow;
    int side;
    double L[MOST * MOST], A[MOST * MOST], D[MOST * MOST];
    double D_slope; /* D_00 also has this times t */
    double A_err;   /* on A_00 */
} sample;

static void
set_linear(chebd_t f, double constant, double slope)
{
    chebd_resize(f, 2);
    f->c[0] = constant;
    f->c[1] = slope;
    f->length = slope != 0 ? 2 : constant != 0;
}

/* A piece with phi = I and psi = diag(L)^-1. */
static piece_struct *
piece_of(const sample * s)
{
    const slong p = s->p, fast = p - s->slow;
    piece_struct * piece = resolvent_piece_alloc(p);

    resolvent_stiff_init(piece);
    if (s->slow > 0)
    {
        piece_struct * own = resolvent_stiff_append(piece, 1, 0)->own;

        set_linear(own->phi, 1, 0);
        CHECK(resolvent_prove_gains(own, 0, NULL));
    }

    chebd_struct * D = resolvent_stiff_append(piece, fast, s->side)->own->double_A;

    for (slong i = 0; i < fast * fast; i++)
        set_linear(D + i, s->D[i], i == 0 ? s->D_slope : 0);
    for (slong i = 0; i < p * p; i++)
    {
        set_linear(piece->double_L + i, s->L[i], 0);
        set_linear(piece->double_A + i, s->A[i], i == 0 ? s->D_slope : 0);
        set_linear(piece->phi + i, i / p == i % p, 0);
        set_linear(piece->stiff->psi + i, i / p == i % p ? 1 / s->L[i] : 0, 0);
    }
    piece->double_A->err = s->A_err;
    return piece;
}

static void
check_bound(const mag_t bound, double truth, double slack, int line)
{
    const double got = mag_get_d(bound);

    CHECK_MSG(truth <= got && got <= slack * truth, "line %d: %g for %g", line, got, truth);
}

#define BOUND(bound, truth, slack) check_bound(bound, truth, slack, __LINE__)

/* The largest value and slope that a residual of size 1 can cause. It flips its sign at once for
   the slope. */
static void
check_gains(sample s, double value, double slope, double slack)
{
    piece_struct * piece = piece_of(&s);

    CHECK(resolvent_prove_dichotomy(piece, NULL));
    BOUND(piece->value_gain, value, slack);
    BOUND(piece->slope_gain, slope, slack);
    resolvent_piece_free(piece);
}

static void
check_refused(sample s)
{
    piece_struct * piece = piece_of(&s);

    CHECK(!resolvent_prove_dichotomy(piece, NULL));
    resolvent_piece_free(piece);
}

/* Component i of the fast solution at t must reach `truth`, or be within `slack` of it. */
static void
check_value(const piece_t piece, slong i, double t, double truth, double slack)
{
    arb_t x, y;

    arb_init(x);
    arb_init(y);
    arb_set_d(x, t);
    resolvent_fast_evaluate(y, piece->basis + piece->p - 1, piece->p, i, x);
    arb_set_d(x, truth);
    CHECK_MSG(arb_contains(y, x) && mag_get_d(arb_radref(y)) <= slack,
              "%ld at %g: %g +/- %g for %g", (long) i, t, arf_get_d(arb_midref(y), ARF_RND_NEAR),
              mag_get_d(arb_radref(y)), truth);
    arb_clear(x);
    arb_clear(y);
}

static void
check_integral(const piece_t piece, slong i, double truth, double slack)
{
    chebfix_t weight;
    arb_t x;

    chebfix_init(weight);
    arb_init(x);
    arb_set_si(x, 3);
    chebfix_set_arb(weight, x, 53);
    resolvent_fast_integral(x, piece->basis + piece->p - 1, i, weight);
    BOUND(arb_radref(x), 3 * truth, slack);
    chebfix_clear(weight);
    arb_clear(x);
}

/* y' = -a y, seen through D = -20: the solution is exp(-a d), at the distance d from the end. */
static void
check_fast_solution(int side, double a)
{
    const double gap = fabs(a - 20) / 20, excess = 1e-6 + 1.3 * gap;
    piece_struct * piece = piece_of(&(sample){1, 0, side, {1}, {side * a}, {side * 20}, 0, 0});

    CHECK(resolvent_prove_dichotomy(piece, NULL));
    check_value(piece, 0, side, 1, excess);
    check_value(piece, 1, side, side * a, 60 * excess);
    for (int k = 0; k < 12; k++)
    {
        const double d = ldexp(2, -k), y = exp(-a * d), envelope = 1.001 * exp(-fmin(a, 20) * d);

        check_value(piece, 0, side * (1 - d), y * (1 - 1e-12), envelope + excess);
        check_value(piece, 1, side * (1 - d), a * y * (1 - 1e-12), a * envelope + 60 * excess);
    }
    check_integral(piece, 0, 0.999 / a, 1.01 + 60 * gap);
    BOUND(piece->basis->value->err, 1, 1 + excess);
    BOUND(piece->basis->slope->err, a, 1 + 3 * excess);
    resolvent_piece_free(piece);
}

/* u' = v, v' = -20 v, where D leaves out the first. The fast solution has u(0) = 0, so that u is
   about -1/20 at the left end. */
static void
check_slow_part(void)
{
    piece_struct * piece = piece_of(&(sample){2, 1, -1, {1, 0, 0, 1}, {0, 1, 0, -20}, {-20}, 0, 0});

    CHECK(resolvent_prove_dichotomy(piece, NULL));
    check_value(piece, 0, -1, -0.04999, 0.051);
    check_value(piece, 0, -0.999, -0.049, 0.051);
    check_value(piece, 2, -1, 1, 1.01);
    check_value(piece, 2, -0.999, 0.98, 1.01);
    BOUND(piece->basis[1].value->err, 0.04999, 1.01);
    BOUND(piece->value_gain + 1, 0.04999, 1.01);
    resolvent_piece_free(piece);

    /* With v' = -20 v + u / 100 as well, the floor is no longer 0 in v. */
    piece = piece_of(&(sample){2, 1, -1, {1, 0, 0, 1}, {0, 1, 0.01, -20}, {-20}, 0, 0});
    CHECK(resolvent_prove_dichotomy(piece, NULL));
    CHECK(mag_get_d(piece->stiff->blocks[1].floor + 1) > 2e-5);
    check_integral(piece, 0, 0.1, 1.01); /* what a constant of the floor's size would give */
    resolvent_piece_free(piece);

    /* With v' = -12 v, which D takes for -20, u is -1/12 at that end. */
    piece = piece_of(&(sample){2, 1, -1, {1, 0, 0, 1}, {0, 1, 0, -12}, {-20}, 0, 0});
    CHECK(resolvent_prove_dichotomy(piece, NULL));
    check_value(piece, 0, -1, -0.0833, 0.251);
    resolvent_piece_free(piece);
}

/* The blocks are a guess: they may leave a row out, or have a second slow one. */
static void
check_misfit(slong size, int side)
{
    piece_struct * piece = piece_of(&(sample){2, 1, -1, {1, 0, 0, 1}, {0, 0, 0, -20}, {-20}, 0, 0});
    block_struct * fast = piece->stiff->blocks + 1;

    piece->stiff->count = 1 + size;
    fast->side = side;
    CHECK(!resolvent_prove_dichotomy(piece, NULL));
    piece->stiff->count = 2;
    resolvent_piece_free(piece);
}

TEST(dichotomy)
{
    for (int side = -1; side <= 1; side += 2)
    {
        check_gains((sample){1, 0, side, {1}, {side * 50}, {side * 50}, 0, 0}, 0.01999, 1.999,
                    1.01);
        check_gains((sample){1, 0, side, {4}, {side * 200}, {side * 50}, 0, 0}, 0.00499, 0.499,
                    1.01);
        /* D overstates the rate, or A is uncertain. */
        check_gains((sample){1, 0, side, {1}, {side * 30}, {side * 50}, 0, 0}, 0.0333, 1.999, 2.01);
        check_gains((sample){1, 0, side, {1}, {side * 50}, {side * 50}, 0, 20}, 0.0333, 3.33, 1.01);
        /* The rate falls to 1000 at one end. */
        check_gains((sample){1, 0, side, {1}, {side * 3000}, {side * 3000}, 2000, 0}, 9.4e-4, 1.999,
                    3.1);
        check_refused((sample){1, 0, side, {1}, {-side * 50}, {-side * 50}, 0, 0});
        check_refused((sample){1, 0, side, {1}, {side * 50}, {side * 50}, 51, 0});
        check_refused((sample){1, 0, side, {1}, {-side * 5}, {side * 50}, 0, 0});
        check_fast_solution(side, 20);
        check_fast_solution(side, 18);
        check_fast_solution(side, 21);
    }
    /* A rotation costs no rate; a symmetric coupling does, as the eigenvalue -10 shows. */
    check_gains(
        (sample){2, 0, -1, {1, 0, 0, 1}, {-50, 900, -900, -50}, {-50, 900, -900, -50}, 0, 0},
        0.0127, 12, 1.7);
    check_gains((sample){2, 0, -1, {1, 0, 0, 1}, {-50, 40, 40, -50}, {-50, 40, 40, -50}, 0, 0},
                0.055, 1.999, 5.1);
    check_refused((sample){2, 0, -1, {1, 0, 0, 1}, {-50, 51, 51, -50}, {-50, 51, 51, -50}, 0, 0});
    check_slow_part();
    check_misfit(0, -1);
    check_misfit(1, 0);
}

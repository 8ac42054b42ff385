/* See doc/proofs/printing.rst, "printed bounds". */

#include "report/decimal.h"
#include "report/fixture.h"

/* Gives f pieces of size 2^e, with remainders and radii around 2^-bits of that, or none. */
static void
draw_function(chebarb_function_struct * f, flint_rand_t state, slong e, slong bits)
{
    const slong count = test_randrange(state, 1, 4), exact = n_randint(state, 8) == 0;
    fmpq_t end;
    mag_t share;

    fmpq_init(end);
    mag_init(share);
    arb_chebfun_reset(f->fun, f->fine->a, f->fine->b);
    for (slong i = 0; i < count; i++)
    {
        fmpq_set_si(end, i + 1 < count ? i + 1 : 8, 8);

        arb_chebmodel_struct * piece = arb_chebfun_append(f->fun, end);
        arb_chebpoly_randtest(piece->poly, state, test_randrange(state, 0, 12), bits + 60, 3);
        arb_chebpoly_scalar_mul_2exp_si(piece->poly, piece->poly, e);
        mag_set_ui_2exp_si(piece->err_sup, exact ? 0 : 1 + n_randint(state, 1000000), e - bits);
        for (slong k = 0; k < piece->poly->length; k++)
            mag_set_ui_2exp_si(arb_radref(piece->poly->coeffs + k),
                               exact ? 0 : n_randint(state, 30000), e - bits);
    }
    arb_chebfun_get_bound(f->bound, f->fun);
    mag_set_d(share, n_randint(state, 2) ? 1 : 0.75);
    mag_mul(f->bound, f->bound, share);
    mag_set_d_lower(share, 1 - 1 / (double) (UWORD(1) << n_randint(state, 20)));
    mag_mul_lower(f->lower, f->bound, share);
    fmpq_clear(end);
    mag_clear(share);
}

/* Goals that f meets, often only just. */
static void
draw_goals(chebarb_options_t opt, flint_rand_t state, const chebarb_function_struct * f)
{
    mag_t t;

    mag_init(t);
    mag_mul_2exp_si(t, f->bound, -test_randrange(state, 0, 32));
    mag_add_lower(opt->tol, f->bound, t);
    mag_max(opt->tol, opt->tol, f->bound);
    if (n_randint(state, 2))
        mag_zero(opt->tol);
    mag_div(t, f->bound, f->lower);
    opt->ratio = mag_is_zero(f->lower) || n_randint(state, 2) ? 0 : mag_get_d(t);
    mag_clear(t);
}

enum
{
    ROUNDING,
    LARGEST_ROUNDING,
    BEFORE,
    AFTER,
    BOUND,
    LOWER,
    S,
    T,
    NUMBERS
};

/* Sets q[ROUNDING] to the distance in the l1 norm from the decimals to the midpoints, and q[BEFORE]
   to the bound that held for the midpoints. */
static void
measure_piece(fmpq * q, const chebarb_printed_piece_struct * piece, const arb_chebmodel_t model,
              const mag_t bound)
{
    CHECK(piece->length == FLINT_MAX(model->poly->length, 1));
    fmpq_zero(q + ROUNDING);
    mag_get_fmpq(q + BEFORE, model->err_sup);
    for (slong k = 0; k < model->poly->length; k++)
    {
        test_read_decimal(q + S, piece->coeffs[k]);
        arf_get_fmpq(q + T, arb_midref(model->poly->coeffs + k));
        fmpq_sub(q + S, q + S, q + T);
        fmpq_abs(q + S, q + S);
        fmpq_add(q + ROUNDING, q + ROUNDING, q + S);
        mag_get_fmpq(q + T, arb_radref(model->poly->coeffs + k));
        fmpq_add(q + BEFORE, q + BEFORE, q + T);
    }
    mag_get_fmpq(q + T, bound);
    if (fmpq_cmp(q + T, q + BEFORE) < 0)
        fmpq_set(q + BEFORE, q + T);
}

static int
is_at_most_times(fmpq * q, const fmpq_t x, slong num, slong den, const fmpq_t y)
{
    fmpq_set_si(q + T, num, den);
    fmpq_mul(q + T, q + T, y);
    return fmpq_cmp(x, q + T) <= 0;
}

static void
check_pieces(fmpq * q, const chebarb_printed_t printed, const chebarb_function_struct * f)
{
    CHECK(printed->length == f->fun->length);
    fmpq_zero(q + LARGEST_ROUNDING);
    for (slong i = 0; i < printed->length; i++)
    {
        const chebarb_printed_piece_struct * piece = printed->pieces + i;

        test_read_decimal(q + S, piece->start);
        test_read_decimal(q + T, piece->end);
        CHECK(fmpq_equal(q + S, f->fun->breaks + i) && fmpq_equal(q + T, f->fun->breaks + i + 1));

        measure_piece(q, piece, f->fun->pieces + i, f->bound);
        test_read_decimal(q + AFTER, piece->bound);
        fmpq_add(q + S, q + BEFORE, q + ROUNDING);
        CHECK(fmpq_cmp(q + S, q + AFTER) <= 0 && fmpq_cmp(q + AFTER, q + BOUND) <= 0);
        CHECK(is_at_most_times(q, q + ROUNDING, 1, 4096, q + BEFORE));
        CHECK(is_at_most_times(q, q + AFTER, 1002, 1000, q + BEFORE));
        if (fmpq_cmp(q + ROUNDING, q + LARGEST_ROUNDING) > 0)
            fmpq_set(q + LARGEST_ROUNDING, q + ROUNDING);
    }
}

static void
check_printed(const chebarb_function_struct * f, const chebarb_options_t opt)
{
    fmpq * q = _fmpq_vec_init(NUMBERS);
    chebarb_printed_t printed;
    arf_t ratio;

    arf_init(ratio);
    chebarb_printed_init(printed, f, opt);
    test_read_decimal(q + BOUND, printed->bound);
    test_read_decimal(q + LOWER, printed->lower);
    check_pieces(q, printed, f);

    mag_get_fmpq(q + BEFORE, f->lower);
    fmpq_add(q + S, q + LOWER, q + LARGEST_ROUNDING);
    CHECK(fmpq_is_zero(q + LOWER) || fmpq_cmp(q + S, q + BEFORE) <= 0);
    CHECK(is_at_most_times(q, q + BEFORE, 1002, 1000, q + LOWER));

    mag_get_fmpq(q + S, opt->tol);
    CHECK(mag_is_zero(opt->tol) || fmpq_cmp(q + BOUND, q + S) <= 0);
    arf_set_d(ratio, opt->ratio);
    arf_get_fmpq(q + S, ratio);
    fmpq_mul(q + S, q + S, q + LOWER);
    CHECK(opt->ratio <= 1 || fmpq_cmp(q + BOUND, q + S) <= 0);
    chebarb_printed_clear(printed);
    _fmpq_vec_clear(q, NUMBERS);
    arf_clear(ratio);
}

/* A bound of 2^-40 needs 12 digits, 4 more for the rounding's share, and 1 for the length. */
static void
check_digits(chebarb_function_struct * f)
{
    chebarb_printed_t printed;

    arb_const_pi(f->fun->pieces->poly->coeffs, 300);
    chebarb_printed_init(printed, f, NULL);
    CHECK_MSG(strcmp(printed->pieces->coeffs[0], "3.14159265358979324") == 0, "%s",
              printed->pieces->coeffs[0]);
    chebarb_printed_clear(printed);

    /* Digits down to this bound would fill any memory. */
    arb_one(f->fun->pieces->poly->coeffs);
    mag_set_ui_2exp_si(f->bound, 1, -(WORD_MAX / 4));
    mag_zero(f->lower);
    chebarb_printed_init(printed, f, NULL);
    CHECK(strcmp(printed->pieces->coeffs[2], "0.25") == 0 && strlen(printed->bound) < 30);
    chebarb_printed_clear(printed);
}

/* The solution x / 10 is no binary polynomial, and is printed as the decimal one that it is. */
static void
check_short(void)
{
    chebarb_printed_t printed;
    fixture solved;
    fmpq_t bound, before;

    fmpq_init(bound);
    fmpq_init(before);
    fixture_init_solved(&solved, "x/10; x in [0, 1]", 3);
    chebarb_printed_init(printed, solved.result->functions, solved.opt);
    CHECK(strcmp(printed->pieces->coeffs[0], "0.05") == 0);
    CHECK(strcmp(printed->pieces->coeffs[1], "0.05") == 0);
    test_read_decimal(bound, printed->bound);
    mag_get_fmpq(before, solved.result->functions->bound);
    CHECK(fmpq_cmp(before, bound) <= 0);
    fmpq_mul_si(before, before, 3);
    CHECK(fmpq_cmp(bound, before) <= 0);
    chebarb_printed_clear(printed);
    fixture_clear(&solved);
    fmpq_clear(bound);
    fmpq_clear(before);
}

TEST(printed)
{
    fixture made;

    check_short();
    fixture_init_made(&made, 1, 0);
    check_digits(made.result->functions);
    for (slong i = 0; i < test_iterations(2000); i++)
    {
        draw_function(made.result->functions, state, i % 4 ? 0 : test_randrange(state, -3400, 2400),
                      test_randrange(state, 10, 180));
        draw_goals(made.opt, state, made.result->functions);
        check_printed(made.result->functions, made.opt);
    }
    fixture_clear(&made);
}

/* See doc/proofs/printing.rst, "rounding". */

#include "report/decimal.h"
#include "report/fixture.h"

static void
expect(char * text, const char * wanted)
{
    CHECK_MSG(strcmp(text, wanted) == 0, "%.100s is not %s", text, wanted);
    flint_free(text);
}

/* Sets res to the decimal minus x, and frees the decimal. */
static void
take_excess(fmpq_t res, char * text, const arf_t x)
{
    fmpq_t exact;

    fmpq_init(exact);
    test_read_decimal(res, text);
    arf_get_fmpq(exact, x);
    fmpq_sub(res, res, exact);
    fmpq_clear(exact);
    flint_free(text);
}

/* The sign of |x| - 2^e y. */
static int
compare(const fmpq_t x, const mag_t y, slong e)
{
    fmpq_t size, limit;
    mag_t scaled;

    fmpq_init(size);
    fmpq_init(limit);
    mag_init(scaled);
    fmpq_abs(size, x);
    mag_mul_2exp_si(scaled, y, e);
    mag_get_fmpq(limit, scaled);
    const int res = fmpq_cmp(size, limit);
    fmpq_clear(size);
    fmpq_clear(limit);
    mag_clear(scaled);
    return res;
}

static void
check_rounding(flint_rand_t state)
{
    fmpq_t excess;
    mag_t step, err;
    char * text;
    arb_t x;

    fmpq_init(excess);
    mag_init(step);
    mag_init(err);
    arb_init(x);
    arb_randtest(x, state, 200, test_randrange(state, 1, 11));
    mag_randtest(step, state, test_randrange(state, 1, 11));

    take_excess(excess, chebarb_decimal_round(arb_midref(x), step, ARF_RND_CEIL), arb_midref(x));
    CHECK(fmpq_sgn(excess) >= 0 && compare(excess, step, 0) <= 0);
    take_excess(excess, chebarb_decimal_round(arb_midref(x), step, ARF_RND_FLOOR), arb_midref(x));
    CHECK(fmpq_sgn(excess) <= 0 && compare(excess, step, 0) <= 0);

    chebarb_decimal_vec(&text, err, x, 1, step);
    take_excess(excess, text, arb_midref(x));
    CHECK(compare(excess, err, 0) <= 0 && mag_cmp(err, step) <= 0);
    mag_mul_2exp_si(step, step, -40);
    CHECK(compare(excess, err, -1) >= 0 || mag_cmp(err, step) <= 0);
    fmpq_clear(excess);
    mag_clear(step);
    mag_clear(err);
    arb_clear(x);
}

static void
check_enclosure(flint_rand_t state)
{
    char *lo, *hi;
    fmpq_t excess;
    arf_t end;
    mag_t room;
    arb_t x;

    fmpq_init(excess);
    arf_init(end);
    mag_init(room);
    arb_init(x);
    arb_randtest(x, state, 200, 9);
    mag_randtest(room, state, 9);
    chebarb_decimal_enclosure(&lo, &hi, x, room);
    for (int sign = -1; sign <= 1; sign += 2)
    {
        (sign < 0 ? arb_get_lbound_arf : arb_get_ubound_arf)(end, x, ARF_PREC_EXACT);
        take_excess(excess, sign < 0 ? lo : hi, end);
        CHECK(sign * fmpq_sgn(excess) >= 0);
        CHECK(compare(excess, room, 0) <= 0 && compare(excess, arb_radref(x), -3) <= 0);
    }
    fmpq_clear(excess);
    arf_clear(end);
    mag_clear(room);
    arb_clear(x);
}

static void
check_spelling(void)
{
    static const char * const fractions[][2] = {{"0", "0"},
                                                {"-10", "-10"},
                                                {"1/10", "0.1"},
                                                {"-1/1024", "-0.0009765625"},
                                                {"1/100000", "1e-5"},
                                                {"1/3", "1/3"},
                                                {"7/6", "7/6"},
                                                {"25/2", "12.5"},
                                                {"120000000000000000000", "1.2e20"}};
    fmpq_t q;
    arf_t x;

    fmpq_init(q);
    arf_init(x);
    for (size_t i = 0; i < sizeof fractions / sizeof *fractions; i++)
    {
        fmpq_set_str(q, fractions[i][0], 10);
        expect(chebarb_decimal_fmpq(q), fractions[i][1]);
    }
    expect(chebarb_decimal_double(0.000213456, 3), "0.000213");
    expect(chebarb_decimal_double(-9.9996e100, 4), "-1e101");

    /* 2^(10^20) = 10^30102999566398119521.37388947... */
    arf_one(x);
    fmpz_set_str(ARF_EXPREF(x), "100000000000000000001", 10);
    expect(chebarb_decimal_near(x, 4), "2.365e30102999566398119521");
    fmpq_clear(q);
    arf_clear(x);
}

TEST(decimal)
{
    for (slong i = 0; i < test_iterations(5000); i++)
    {
        check_rounding(state);
        check_enclosure(state);
    }
    check_spelling();
}

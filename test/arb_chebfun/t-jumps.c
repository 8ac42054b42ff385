/* doc/proofs/queries.rst, "jumps": step functions whose values at the jumps lie apart from both
   sides, against integer arithmetic. */

#include "arb_chebfun/internal.h"
#include "support/chebfun.h"

#define PREC 128
/* The shares k / STEPS may be jumps, and those between them are not. */
#define STEPS WORD(6)

/* The function has the value at[k] at the share k / (2 STEPS). */
typedef struct
{
    arb_chebfun_t f;
    slong at[2 * STEPS + 1];
} stairs;

static void
stairs_init(stairs * s, flint_rand_t state)
{
    fmpq_t share;
    arb_t c;

    fmpq_init(share);
    arb_init(c);
    arb_chebfun_init(s->f);
    arb_zero(s->f->a);
    arb_set_si(s->f->b, 2 * STEPS);
    for (slong k = 0; k <= 2 * STEPS; k++)
    {
        const int changes = k < 2 || (k % 2 == 0 ? (int) n_randint(state, 2) : s->at[k - 1] > 9);

        s->at[k] = !changes ? s->at[k - 1]
                   : k % 2  ? 1 + (slong) n_randint(state, 9)
                            : 10 + (slong) n_randint(state, 9);
        arb_set_si(c, s->at[k]);
        fmpq_set_si(share, k + k % 2, 2 * STEPS);
        if (k % 2)
            arb_chebmodel_set_arb(arb_chebfun_append(s->f, share), c);
        else if (changes)
            arb_set(arb_chebfun_append_jump(s->f, share, share)->value, c);
    }
    fmpq_clear(share);
    arb_clear(c);
}

/* f's value at the point k is num / den: within rounding at the share, and at all near the point.
 */
static void
check_value(const arb_chebfun_t f, slong k, slong num, slong den)
{
    fmpq_t q, share;
    arb_t y;

    fmpq_init(q);
    fmpq_init(share);
    arb_init(y);
    fmpq_set_si(q, num, den);
    fmpq_set_si(share, k, 2 * STEPS);
    arb_chebfun_value_at(y, f, share, PREC);
    CHECK(arb_contains_fmpq(y, q) && mag_cmp_2exp_si(arb_radref(y), -PREC / 2) < 0);
    arb_set_si(y, k);
    CHECK(!arb_chebfun_evaluate(y, NULL, f, y, PREC) && arb_contains_fmpq(y, q));
    fmpq_clear(q);
    fmpq_clear(share);
    arb_clear(y);
}

static void
check_arithmetic(const stairs * s, const stairs * t)
{
    arb_chebfun_t sum, ratio, twice;
    slong distance = 0;
    mag_t lower, upper;
    arb_t two;

    arb_chebfun_init(sum);
    arb_chebfun_init(ratio);
    arb_chebfun_init(twice);
    mag_init(lower);
    mag_init(upper);
    arb_init(two);
    arb_set_si(two, 2);
    arb_chebfun_set(sum, s->f);
    CHECK(!arb_chebfun_add(sum, NULL, sum, t->f, PREC));
    CHECK(!arb_chebfun_div(ratio, NULL, s->f, t->f, PREC));
    arb_chebfun_scalar_mul(twice, s->f, two, PREC);
    for (slong k = 0; k <= 2 * STEPS; k++)
    {
        check_value(sum, k, s->at[k] + t->at[k], 1);
        check_value(ratio, k, s->at[k], t->at[k]);
        check_value(twice, k, 2 * s->at[k], 1);
        distance = FLINT_MAX(distance, FLINT_ABS(s->at[k] - t->at[k]));
    }
    arb_chebfun_distance(lower, upper, s->f, t->f, 1.01, PREC);
    CHECK(mag_get_d(lower) <= (double) distance && (double) distance <= mag_get_d(upper));
    CHECK(mag_get_d(upper) <= 1.02 * mag_get_d(lower));
    arb_chebfun_clear(sum);
    arb_chebfun_clear(ratio);
    arb_chebfun_clear(twice);
    mag_clear(lower);
    mag_clear(upper);
    arb_clear(two);
}

/* A part keeps the jumps at its ends: in its range, and in one model of it. */
static void
check_part(const stairs * s, slong first, slong last)
{
    fmpq * span = _fmpq_vec_init(2);
    arb_ptr y = _arb_vec_init(2);
    arb_chebmodel_t model;
    arb_chebfun_t part;
    slong most = 0;

    arb_chebfun_init(part);
    arb_chebmodel_init(model);
    fmpq_set_si(span, first, 2 * STEPS);
    fmpq_set_si(span + 1, last, 2 * STEPS);
    arb_chebfun_restrict(part, s->f, span, span + 1, PREC);
    arb_chebfun_get_chebmodel(model, s->f, span, span + 1, PREC / 8);
    for (slong k = first; k <= last; k++)
    {
        most = FLINT_MAX(most, s->at[k]);
        arb_set_si(y, 2 * k - first - last);
        arb_div_si(y, y, last - first, PREC);
        arb_chebmodel_evaluate(y, model, y, PREC);
        CHECK(arb_contains_si(y, s->at[k]));
    }
    arb_chebfun_range(y, y + 1, part, PREC);
    CHECK(arb_contains_si(y + 1, most) && arb_rel_accuracy_bits(y + 1) > PREC / 2);
    arb_chebfun_clear(part);
    arb_chebmodel_clear(model);
    _arb_vec_clear(y, 2);
    _fmpq_vec_clear(span, 2);
}

static void
check_dump(const stairs * s)
{
    char * text = arb_chebfun_dump_str(s->f);
    arb_chebfun_t g;

    arb_chebfun_init(g);
    CHECK(!arb_chebfun_load_str(g, NULL, text) && g->num_jumps == s->f->num_jumps);
    for (slong k = 0; k <= 2 * STEPS; k++)
        check_value(g, k, s->at[k], 1);
    flint_free(text);

    /* A jump must be at a break. */
    fmpq_set_si(g->jumps->lo, 1, 2 * STEPS);
    fmpq_set_si(g->jumps->hi, 1, 2 * STEPS);
    text = arb_chebfun_dump_str(g);
    CHECK(arb_chebfun_load_str(g, NULL, text) == CHEBARB_INVALID);
    flint_free(text);
    arb_chebfun_clear(g);
}

TEST(jumps)
{
    for (slong i = 0; i < test_iterations(20); i++)
    {
        const slong first = (slong) n_randint(state, 2 * STEPS - 1);
        stairs s, t;

        stairs_init(&s, state);
        stairs_init(&t, state);
        check_arithmetic(&s, &t);
        check_part(&s, first, first + 1 + (slong) n_randint(state, 2));
        check_dump(&s);
        arb_chebfun_clear(s.f);
        arb_chebfun_clear(t.f);
    }
}

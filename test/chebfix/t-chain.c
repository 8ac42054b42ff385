/* Operations on each other's results; see doc/proofs/fixed.rst, "widths". A sum is then often made
   in place, or on storage that held something else. */

#include "chebfix/helpers.h"

#define COUNT 3
#define STEPS 12
#define MAX_LENGTH 24
#define TERMS 200

/* Coefficients at, or next to, a power of two near the end of a limb. */
static void
draw_edge(chebfix_t f, fmpq_poly_t member, flint_rand_t state)
{
    const slong len = test_randrange(state, 1, 5), e = test_randrange(state, -70, 0);
    const slong bits = FLINT_BITS * test_randrange(state, 1, 3) - test_randrange(state, 0, 8);
    arb_chebmodel_t model;
    arb_t x;

    arb_chebmodel_init(model);
    arb_init(x);
    for (slong k = 0; k < len; k++)
    {
        arb_set_si(x, n_randint(state, 2) ? 1 : -1);
        arb_mul_2exp_si(x, x, bits);
        arb_add_si(x, x, test_randrange(state, -1, 1), ARF_PREC_EXACT);
        arb_mul_2exp_si(x, x, e);
        arb_chebpoly_set_coeff_arb(model->poly, k, x);
    }
    CHECK(chebfix_set_chebmodel(f, model, 1000));
    CHECK(arb_chebpoly_get_fmpq_poly(member, model->poly));
    arb_chebmodel_clear(model);
    arb_clear(x);
}

static void
step(chebfix_struct * f, fmpq_poly_struct * members, flint_rand_t state)
{
    const slong r = test_randrange(state, 0, COUNT - 1);
    const slong i = (r + test_randrange(state, 1, COUNT - 1)) % COUNT;
    const slong j = (r + test_randrange(state, 1, COUNT - 1)) % COUNT;
    const slong grid = f[test_randrange(state, 0, COUNT - 1)].exp + test_randrange(state, -70, 70);
    const int sign = n_randint(state, 2) ? 1 : -1;
    fmpq_poly_t term;

    fmpq_poly_init(term);
    if (n_randint(state, 6) == 0)
    {
        chebfix_zero(f + r);
        fmpq_poly_zero(members + r);
    }
    if (n_randint(state, 2) || members[i].length + members[j].length > MAX_LENGTH)
    {
        chebfix_add(f + r, f + i, sign, grid);
        fmpq_poly_set(term, members + i);
    }
    else
    {
        chebfix_addmul(f + r, f + i, f + j, sign, grid);
        fmpq_poly_mul(term, members + i, members + j);
    }
    (sign > 0 ? fmpq_poly_add : fmpq_poly_sub)(members + r, members + r, term);
    if (n_randint(state, 3) == 0)
        chebfix_tighten(f + r);
    fix_check_holds(f + r, members + r);
    fmpq_poly_clear(term);
}

/* A sum of terms that each fit its limbs outgrows them in the end. */
static void
check_growing_sum(flint_rand_t state)
{
    fmpq_poly_t term, member;
    chebfix_t f, sum;

    fmpq_poly_init(term);
    fmpq_poly_init(member);
    chebfix_init(f);
    chebfix_init(sum);
    draw_edge(f, term, state);
    for (slong k = 0; k < TERMS; k++)
        chebfix_add(sum, f, 1, f->exp);
    fmpq_poly_scalar_mul_si(member, term, TERMS);
    fix_check_holds(sum, member);
    fmpq_poly_clear(term);
    fmpq_poly_clear(member);
    chebfix_clear(f);
    chebfix_clear(sum);
}

TEST(chain)
{
    chebfix_struct * f = chebfix_vec_init(COUNT);
    fmpq_poly_struct members[COUNT];

    for (slong i = 0; i < COUNT; i++)
        fmpq_poly_init(members + i);
    for (slong iter = 0; iter < test_iterations(400); iter++)
    {
        for (slong i = 0; i < COUNT; i++)
        {
            if (n_randint(state, 4) == 0)
                fix_random(f + i, members + i, state, 5, 0);
            else
                draw_edge(f + i, members + i, state);
        }
        for (slong k = 0; k < STEPS; k++)
            step(f, members, state);
        check_growing_sum(state);
    }
    for (slong i = 0; i < COUNT; i++)
        fmpq_poly_clear(members + i);
    chebfix_vec_clear(f, COUNT);
}

#include "arb_chebpoly/workspace.h"

void
run_cases(void (*one_case)(workspace * w, flint_rand_t state), flint_rand_t state, slong count)
{
    workspace w;
    arb_chebpoly_struct * const polys[6] = {w.f, w.g, w.res, w.other, w.f0, w.g0};
    arb_struct * const balls[4] = {w.t, w.t0, w.value, w.truth};
    mag_struct * const mags[3] = {w.norm, w.radii, w.width};
    for (int i = 0; i < 6; i++)
        arb_chebpoly_init(polys[i]);
    for (int i = 0; i < 4; i++)
        arb_init(balls[i]);
    for (int i = 0; i < 3; i++)
        mag_init(mags[i]);
    fmpq_poly_init(w.p);
    fmpq_poly_init(w.q);

    for (slong iter = 0; iter < test_iterations(count); iter++)
    {
        w.prec = test_randrange(state, 10, n_randint(state, 4) ? 260 : 600);
        one_case(&w, state);
    }

    for (int i = 0; i < 6; i++)
        arb_chebpoly_clear(polys[i]);
    for (int i = 0; i < 4; i++)
        arb_clear(balls[i]);
    for (int i = 0; i < 3; i++)
        mag_clear(mags[i]);
    fmpq_poly_clear(w.p);
    fmpq_poly_clear(w.q);
}

static void
draw(arb_chebpoly_t f, arb_chebpoly_t member, flint_rand_t state, slong len, slong prec)
{
    test_chebpoly_exact(f, state, len, test_randrange(state, 2, 2 * prec + 100));
    if (n_randint(state, 2))
        test_chebpoly_blur(f, state, test_randrange(state, 0, 2 * prec));
    arb_chebpoly_scalar_mul_2exp_si(f, f, test_randrange(state, -70, 70));
    test_chebpoly_edge(member, state, f);
}

void
draw_f(workspace * w, flint_rand_t state, slong len)
{
    draw(w->f, w->f0, state, len, w->prec);
    arb_chebpoly_norm_l1(w->norm, w->f);
    test_chebpoly_radii(w->radii, w->f);
}

void
draw_g(workspace * w, flint_rand_t state, slong len)
{
    draw(w->g, w->g0, state, len, w->prec);
}

int
holds_fmpq_poly(const arb_chebpoly_t f, const fmpq_poly_t poly)
{
    fmpq_poly_t coeffs;
    fmpq_poly_init(coeffs);
    arb_chebpoly_exact_coeffs(coeffs, poly);
    const arb_poly_struct view = {.coeffs = f->coeffs, .length = f->length, .alloc = f->alloc};
    const int holds = arb_poly_contains_fmpq_poly(&view, coeffs);
    fmpq_poly_clear(coeffs);
    return holds;
}

int
result_is_tight(workspace * w, slong bits, ulong factor)
{
    test_chebpoly_radii(w->width, w->res);
    return test_is_small(w->width, w->norm, bits, w->radii, factor);
}

void
true_node(arb_t res, slong j, slong n, slong prec)
{
    arb_set_si(res, j);
    arb_div_si(res, res, n, prec);
    arb_cos_pi(res, res, prec);
}

slong
random_n(flint_rand_t state)
{
    if (n_randint(state, 2))
        return WORD(1) << n_randint(state, 9);
    return test_randrange(state, 1, n_randint(state, 8) ? 30 : 250);
}

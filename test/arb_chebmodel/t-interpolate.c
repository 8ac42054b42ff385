/* Each bound, on data that come close to attaining it; see doc/proofs/ellipse.rst, "node values",
   "interpolation" and "oversampling". */

#include "arb_chebmodel/internal.h"
#include "test.h"

/* Models g from samples that are all 0 +/- radius, with the given tail beyond degree m, and checks
   the remainders against g's norms; `loss` is how much larger the l1 one may be. */
static void
check_hidden(const arb_chebpoly_t g, slong n, slong m, const mag_t radius, ulong tail, double loss)
{
    arb_ptr values = _arb_vec_init(n + 1);
    const chebmodel_nodes s = {values, n, 64, radius, radius};
    arb_chebmodel_t model;
    ellipse_t e;
    mag_t lower, upper, tol;

    arb_chebmodel_init(model);
    mag_init(lower);
    mag_init(upper);
    mag_init(tol);
    mag_init(e->excess);
    mag_init(e->bound);

    for (slong j = 0; j <= n; j++)
        mag_set(arb_radref(values + j), radius);
    mag_one(e->excess);
    mag_set_ui_2exp_si(e->bound, tail, m - 1);
    if (m == n)
        chebmodel_interpolate(model, &s, e, tol);
    else
        chebmodel_fit(model, &s, m, e, tol);
    CHECK(model->poly->length == 0);
    arb_chebpoly_norm_sup(lower, upper, g, 1.001);
    CHECK(mag_cmp(lower, model->err_sup) <= 0);
    CHECK(4 * m > n || mag_get_d(model->err_sup) <= 1.09 * mag_get_d(upper));
    arb_chebpoly_norm_l1_lower(lower, g);
    CHECK(mag_cmp(lower, model->err_l1) <= 0);
    CHECK(mag_get_d(model->err_l1) <= loss * mag_get_d(lower));
    _arb_vec_clear(values, n + 1);
    arb_chebmodel_clear(model);
    mag_clear(lower);
    mag_clear(upper);
    mag_clear(tol);
    mag_clear(e->excess);
    mag_clear(e->bound);
}

/* "interpolation" and "oversampling": T_k - T_j vanishes on the nodes if k + j = 2n. */
static void
check_aliases(slong n)
{
    arb_chebpoly_t g;
    mag_t zero;

    arb_chebpoly_init(g);
    mag_init(zero);
    arb_chebpoly_set_coeff_si(g, 2 * n, 1);
    arb_chebpoly_set_coeff_si(g, 0, -1);
    check_hidden(g, n, n, zero, 1, 1.001);
    check_hidden(g, n, 0, zero, 1, 1.001);
    arb_chebpoly_clear(g);
    mag_clear(zero);
}

/* "node values" and "oversampling": random signs spread a small function over all coefficients. */
static void
check_signs(flint_rand_t state, slong n, slong m)
{
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_t g;
    mag_t radius;

    arb_chebpoly_init(g);
    mag_init(radius);
    for (slong j = 0; j <= m; j++)
        arb_set_si(values + j, n_randint(state, 2) ? 1 : -1);
    arb_chebpoly_interpolate(g, values, m, 64);
    arb_chebpoly_evaluate_nodes(values, g, n, 64);
    _arb_vec_get_mag(radius, values, n + 1);
    check_hidden(g, n, m, radius, 0, m == n ? 1.7 : 5);
    _arb_vec_clear(values, n + 1);
    arb_chebpoly_clear(g);
    mag_clear(radius);
}

/* "oversampling": 1 - 4 T_2 is 3 in size on four nodes, and 5 between them. */
static void
check_overshoot(void)
{
    arb_chebpoly_t g;
    mag_t radius;

    arb_chebpoly_init(g);
    mag_init(radius);
    arb_chebpoly_set_coeff_si(g, 0, 1);
    arb_chebpoly_set_coeff_si(g, 2, -4);
    mag_set_ui(radius, 3);
    check_hidden(g, 3, 2, radius, 0, 1.35);
    arb_chebpoly_clear(g);
    mag_clear(radius);
}

TEST(interpolate)
{
    check_overshoot();
    for (slong i = 0; i < test_iterations(40); i++)
    {
        slong n = WORD(64) << n_randint(state, 2);

        check_aliases(n);
        check_signs(state, n, n);
        check_signs(state, n, n - 1);
        check_signs(state, n, n / 4);
    }
}

/* See doc/proofs/double.rst, "products". */

#include "chebd/setting.h"

typedef struct
{
    slong rows, inner, cols;
    chebd_struct *a, *b, *start, *res;
    int sign;
} product;

static chebd_struct *
draw_matrix(flint_rand_t state, slong count, slong longest, int uncertain)
{
    chebd_struct * vec = chebd_vec_init(count);
    for (slong i = 0; i < count; i++)
    {
        draw_chebd(vec + i, state, n_randint(state, 5) ? test_randrange(state, 1, longest) : 0);
        if (uncertain && n_randint(state, 2))
            vec[i].err = ldexp(1, (int) test_randrange(state, -30, 30));
    }
    return vec;
}

static void
check_entry(const product * p, slong i, slong j)
{
    arb_chebpoly_t sum, x, y;
    arb_chebpoly_init(sum);
    arb_chebpoly_init(x);
    arb_chebpoly_init(y);
    const chebd_struct *start = p->start + i * p->cols + j, *res = p->res + i * p->cols + j;
    chebd_edge(sum, start, p->sign);
    double inherited = start->err, size = chebd_abs_sum(start->c, start->length);
    for (slong k = 0; k < p->inner; k++)
    {
        const chebd_struct *a = p->a + i * p->inner + k, *b = p->b + k * p->cols + j;
        chebd_edge(x, a, 1);
        chebd_edge(y, b, 1);
        arb_chebpoly_mul(x, x, y, 150);
        (p->sign > 0 ? arb_chebpoly_add : arb_chebpoly_sub)(sum, sum, x, 150);
        const double a_size = chebd_abs_sum(a->c, a->length);
        const double b_size = chebd_abs_sum(b->c, b->length);
        inherited += a->err * b_size + a_size * b->err + a->err * b->err;
        size += (a_size + 1e-140) * (b_size + 1e-140);
    }
    CHECK(chebd_holds(res, sum));
    CHECK_MSG(res->err <= 1.01 * inherited + 4e-12 * size + 1e-130, "%g", res->err / size);
    arb_chebpoly_clear(sum);
    arb_chebpoly_clear(x);
    arb_chebpoly_clear(y);
}

static void
check_product(const product * p, slong setting, chebd_ctx_t ctx)
{
    for (slong i = 0; i < p->rows * p->cols; i++)
        chebd_set(p->res + i, p->start + i);
    enter_setting(setting);
    chebd_mat_addmul(p->res, p->a, p->b, p->sign, p->rows, p->inner, p->cols, ctx);
    leave_setting();
    for (slong i = 0; i < p->rows * p->cols; i++)
        check_entry(p, i / p->cols, i % p->cols);
}

static void
random_product(flint_rand_t state, slong setting, chebd_ctx_t ctx)
{
    const slong most = n_randint(state, 3) ? 1 : 3;
    const slong longest = n_randint(state, 2) ? 20 : n_randint(state, 4) ? 100 : 600;
    const int uncertain = n_randint(state, 3) == 0;
    product p = {.rows = test_randrange(state, 1, most),
                 .inner = test_randrange(state, 1, most),
                 .cols = test_randrange(state, 1, most),
                 .sign = n_randint(state, 2) ? 1 : -1};
    p.a = draw_matrix(state, p.rows * p.inner, longest, uncertain);
    p.b = draw_matrix(state, p.inner * p.cols, longest, uncertain);
    p.start = draw_matrix(state, p.rows * p.cols, n_randint(state, 2) ? 1 : longest, uncertain);
    p.res = chebd_vec_init(p.rows * p.cols);
    for (ctx->portable = 0; ctx->portable < 2; ctx->portable++)
        check_product(&p, setting, ctx);
    chebd_vec_clear(p.a, p.rows * p.inner);
    chebd_vec_clear(p.b, p.inner * p.cols);
    chebd_vec_clear(p.start, p.rows * p.cols);
    chebd_vec_clear(p.res, p.rows * p.cols);
}

/* A product that overflows, a NaN among the coefficients, and an infinite error times zero. */
static void
check_wild(flint_rand_t state, slong setting, chebd_ctx_t ctx)
{
    static const double wild[3] = {0x1p600, INFINITY, NAN};
    chebd_struct * v = chebd_vec_init(3);
    draw_chebd(v, state, test_randrange(state, 1, 200));
    v->c[n_randint(state, v->length)] = wild[n_randint(state, 3)];
    enter_setting(setting);
    chebd_mat_addmul(v + 1, v, v, 1, 1, 1, 1, ctx);
    CHECK(isinf(v[1].err));
    v->length = 0;
    v->err = 0;
    chebd_mat_addmul(v + 2, v + 1, v, 1, 1, 1, 1, ctx);
    CHECK(chebd_is_zero(v + 2));
    leave_setting();
    chebd_vec_clear(v, 3);
}

/* No data come near the transforms' worst case, so the bound is compared with its derivation: for
   the square of 1, padded to length 256, n is 512 and X is 2. */
static void
check_stated_bound(chebd_ctx_t ctx)
{
    chebd_struct * v = chebd_vec_init(2);
    chebd_resize(v, 256);
    v->c[0] = 1;
    chebd_mat_addmul(v + 1, v, v, 1, 1, 1, 1, ctx);
    const double stated = 32 * (2 * 5 * 10 + 1) * CHEBD_UNIT * 2;
    CHECK(v[1].err >= stated && v[1].err <= 1.01 * stated);
    chebd_vec_clear(v, 2);
}

TEST(mat_addmul)
{
    chebd_ctx_t ctx;
    chebd_ctx_init(ctx);
    check_stated_bound(ctx);
    for (slong iter = 0; iter < test_iterations(600); iter++)
    {
        random_product(state, iter, ctx);
        check_wild(state, iter, ctx);
    }
    chebd_ctx_clear(ctx);
}

/* Table 1 of Brisebarre and Joldes, "Chebyshev interpolation polynomial-based tools for rigorous
   computing" (2010): the published bounds, ours by the same methods, and ours by default. */

#include <math.h>
#include "bench.h"

#define DIRECT_PREC 256

static const struct
{
    const char *f, *a, *b;
    slong degree;
    double newton, chebyshev, direct, taylor; /* as published */
} rows[] = {
    {"sin(x)", "3", "4", 10, 1.19e-14, 1.19e-14, 1.19e-14, 1.22e-11},
    {"atan(x)", "-0.25", "0.25", 15, 7.89e-15, 7.89e-15, 7.89e-15, 2.58e-10},
    {"atan(x)", "-0.9", "0.9", 15, 5.10e-3, 5.10e-3, 5.10e-3, 1.67e2},
    {"exp(1/cos(x))", "0", "1", 14, 6.69e-7, 5.22e-7, 0.11, 9.06e-3},
    {"exp(x)/(log(2+x)*cos(x))", "0", "1", 15, 1.70e-8, 9.11e-9, 0.18, 1.18e-3},
    {"sin(exp(x))", "-1", "1", 10, 4.10e-6, 9.47e-5, 4.42e-3, 2.96e-2},
    {"tanh(x+0.5)-tanh(x-0.5)", "-1", "1", 10, 8.48e-3, 1.75e-3, 8.48e-3, 8.68},
    {"sqrt(x+1.0001)", "-1", "0", 10, 3.64e-2, 3.64e-2, 3.64e-2, 0.11},
    {"sqrt(x+1.0001)*sin(x)", "-1", "0", 10, 3.10e-2, 3.32e-2, 3.21e33, 0.12},
    {"1/(1+4*x^2)", "-1", "1", 10, INFINITY, 1.13e-2, 1.50e7, INFINITY},
};

static double
bound_by(size_t i, chebarb_method method)
{
    char text[100];

    snprintf(text, sizeof text, "%s; x in [%s, %s]", rows[i].f, rows[i].a, rows[i].b);
    return bench_prove(&(bench_problem){.text = text, .degree = rows[i].degree, .method = method})
        .bound;
}

/* The whole expression as one basic function. */
static double
bound_directly(size_t i)
{
    arb_interpmodel_ctx_t ctx;
    arb_interpmodel_t model;
    arb_expr_t f;
    arb_t a, b;
    double bound = INFINITY;

    arb_interpmodel_ctx_init(ctx, ARB_INTERPMODEL_CHEBYSHEV, rows[i].degree, DIRECT_PREC);
    arb_interpmodel_init(model);
    arb_expr_init(f);
    arb_init(a);
    arb_init(b);
    arb_set_str(a, rows[i].a, DIRECT_PREC);
    arb_set_str(b, rows[i].b, DIRECT_PREC);
    arb_interpmodel_set_variable(model, a, b, ctx);
    if (!arb_expr_set_str(f, NULL, rows[i].f, "x") &&
        !arb_interpmodel_compose(model, NULL, f, model, ctx))
        bound = mag_get_d(model->err);
    arb_interpmodel_ctx_clear(ctx);
    arb_interpmodel_clear(model);
    arb_expr_clear(f);
    arb_clear(a);
    arb_clear(b);
    return bound;
}

int
main(void)
{
    printf("Brisebarre and Joldes (2010), Table 1: bounds as published, then ours\n");
    printf("%-27s %6s  %-17s  %-17s  %-17s  %-17s  %s\n", "function", "degree", "Newton basis",
           "Chebyshev basis", "direct", "Taylor", "default");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        printf("%2zu %-24s %6ld  %8.2e %8.2e  %8.2e %8.2e  %8.2e %8.2e  %8.2e %8.2e  %8.2e\n",
               i + 1, rows[i].f, (long) rows[i].degree, rows[i].newton,
               bound_by(i, CHEBARB_METHOD_NEWTON), rows[i].chebyshev,
               bound_by(i, CHEBARB_METHOD_INTERPOLATION), rows[i].direct, bound_directly(i),
               rows[i].taylor, bound_by(i, CHEBARB_METHOD_TAYLOR),
               bound_by(i, CHEBARB_METHOD_DEFAULT));
    return 0;
}

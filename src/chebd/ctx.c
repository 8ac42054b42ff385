#include <stdint.h>
#include "base/pages.h"
#include "chebd/kernels.h"

/* The doubles in a cache line, at which scratch space starts. */
#define LINE 8

struct chebd_tables
{
    chebd_twiddles twiddles;
    slong twiddle_count;
    double * scratch;
    slong scratch_count;
};

void
chebd_ctx_init(chebd_ctx_t ctx)
{
    ctx->tables = NULL;
    ctx->portable = 0;
    ctx->job = NULL;
}

void
chebd_ctx_clear(chebd_ctx_t ctx)
{
    if (ctx->tables == NULL)
        return;
    flint_free(ctx->tables->twiddles.re);
    flint_free(ctx->tables->twiddles.im);
    flint_free(ctx->tables->scratch);
    flint_free(ctx->tables);
}

static struct chebd_tables *
tables_of(chebd_ctx_t ctx)
{
    if (ctx->tables == NULL)
    {
        ctx->tables = flint_malloc(sizeof(struct chebd_tables));
        *ctx->tables = (struct chebd_tables){{NULL, NULL}, 1, NULL, -1};
    }
    return ctx->tables;
}

const chebd_kernels *
chebd_ctx_kernels(const chebd_ctx_t ctx, slong n)
{
    if (ctx->portable || n < CHEBD_LANES)
        return &chebd_kernels_plain;
#if CHEBD_HAVE_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &chebd_kernels_avx2;
#endif
    return &chebd_kernels_plain;
}

double *
chebd_ctx_scratch(chebd_ctx_t ctx, slong count)
{
    struct chebd_tables * tables = tables_of(ctx);
    if (count > tables->scratch_count)
    {
        flint_free(tables->scratch);
        tables->scratch = chebarb_realloc_large(NULL, (count + LINE) * sizeof(double));
        tables->scratch_count = count;
    }
    return tables->scratch + (LINE - (uintptr_t) tables->scratch / sizeof(double) % LINE);
}

chebd_twiddles
chebd_ctx_twiddles(chebd_ctx_t ctx, slong n)
{
    struct chebd_tables * tables = tables_of(ctx);
    if (n > tables->twiddle_count)
    {
        tables->twiddles.re = flint_realloc(tables->twiddles.re, n * sizeof(double));
        tables->twiddles.im = flint_realloc(tables->twiddles.im, n * sizeof(double));
        for (; tables->twiddle_count < n; tables->twiddle_count *= 2)
            chebd_twiddles_fill(tables->twiddles, tables->twiddle_count);
    }
    return tables->twiddles;
}

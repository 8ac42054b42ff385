#include "result/internal.h"

void
chebarb_result_init(chebarb_result_t res)
{
    *res = (chebarb_result_struct){.method = CHEBARB_METHOD_DEFAULT};
    mag_inf(res->isolation);
}

void
chebarb_result_keep_unknowns(chebarb_result_t res, slong count)
{
    while (res->length > 0 && res->functions[res->length - 1].unknown >= count)
    {
        chebarb_function_struct * f = res->functions + --res->length;

        arb_chebfun_clear(f->fun);
        arb_chebfun_clear(f->fine);
        arb_chebfun_clear(f->slope);
        mag_clear(f->lower);
        mag_clear(f->bound);
        fmpq_clear(f->first_break);
    }
}

void
chebarb_result_clear(chebarb_result_t res)
{
    chebarb_result_keep_unknowns(res, 0);
    for (slong i = 0; i < res->num_details; i++)
    {
        flint_free(res->details[i].name);
        flint_free(res->details[i].value);
    }
    flint_free(res->functions);
    flint_free(res->details);
    if (res->constants != NULL)
        _arb_vec_clear(res->constants, res->num_constants);
    mag_clear(res->isolation);
}

void
chebarb_result_reset(chebarb_result_t res, chebarb_method method)
{
    chebarb_result_clear(res);
    chebarb_result_init(res);
    res->method = method;
}

void
chebarb_result_append(chebarb_result_t res, slong unknown, slong derivative)
{
    res->functions = flint_realloc(res->functions, (res->length + 1) * sizeof *res->functions);

    chebarb_function_struct * f = res->functions + res->length++;

    *f = (chebarb_function_struct){.unknown = unknown, .derivative = derivative};
    arb_chebfun_init(f->fun);
    arb_chebfun_init(f->fine);
    arb_chebfun_init(f->slope);
    mag_init(f->lower);
    mag_init(f->bound);
    fmpq_init(f->first_break);
    mag_inf(f->bound);
}

void
chebarb_candidate_init(chebarb_candidate_t c, slong unknown, slong derivative)
{
    *c = (chebarb_candidate_struct){.unknown = unknown, .derivative = derivative};
}

void
chebarb_candidate_clear(chebarb_candidate_t c)
{
    for (slong i = 0; i < c->length; i++)
    {
        chebarb_candidate_piece_struct * piece = c->pieces + i;

        for (slong k = 0; k < piece->length; k++)
            arb_expr_clear(piece->coeffs + k);
        flint_free(piece->coeffs);
        fmpq_clear(piece->end);
        arb_expr_clear(piece->poly);
        arb_expr_clear(piece->within);
    }
    flint_free(c->pieces);
}

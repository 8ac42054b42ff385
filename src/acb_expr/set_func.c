#include "acb_expr/internal.h"

static void
enclose(acb_t res, acb_calc_func_t h, void * param, const acb_t z, slong order, slong prec)
{
    acb_indeterminate(res);
    if (h(res, z, param, order, prec) != 0 || !acb_is_finite(res))
        acb_indeterminate(res);
}

/* See doc/proofs/complex.rst, "reflection". */
void
acb_expr_part_of(acb_t res, acb_calc_func_t h, void * param, int imaginary, const acb_t z,
                 slong order, slong prec)
{
    acb_t mirror, value;

    acb_init(mirror);
    acb_init(value);
    enclose(value, h, param, z, order, prec);
    acb_conj(mirror, z);
    if (acb_is_real(z) || !acb_is_finite(value))
        acb_set_arb(res, imaginary ? acb_imagref(value) : acb_realref(value));
    else
    {
        if (acb_equal(mirror, z))
            acb_set(res, value);
        else
            enclose(res, h, param, mirror, order, prec);
        acb_conj(res, res);
        (imaginary ? acb_sub : acb_add)(res, value, res, prec);
        if (imaginary)
            acb_div_onei(res, res);
        acb_mul_2exp_si(res, res, -1);
    }
    acb_clear(mirror);
    acb_clear(value);
}

typedef struct
{
    acb_calc_func_t func;
    void * param;
    int imaginary;
} callback_part;

static int
evaluate_part(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    const callback_part * part = param;

    acb_expr_part_of(res, part->func, part->param, part->imaginary, z, order, prec);
    return 0;
}

void
acb_expr_set_func(acb_expr_t res, acb_calc_func_t func, void * param)
{
    arb_expr_t x = {{NULL}};

    arb_expr_set_variable(x);
    for (int imaginary = 0; imaginary < 2; imaginary++)
    {
        callback_part * part = flint_malloc(sizeof *part);

        *part = (callback_part){func, param, imaginary};
        arb_expr_set_closure(imaginary ? res->im : res->re, evaluate_part, part, flint_free, x);
    }
    arb_expr_clear(x);
}

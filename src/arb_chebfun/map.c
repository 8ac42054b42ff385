#include "arb_chebfun/internal.h"

/* A jump's value is mapped as a constant model. */
static chebarb_status
map_jump(arb_chebfun_t res, chebarb_reason_t why, arb_chebfun_mapping apply, const void * param,
         const arb_chebfun_jump_struct * jump, slong prec)
{
    arb_chebmodel_t constant, image;
    arb_t origin;

    arb_chebmodel_init(constant);
    arb_chebmodel_init(image);
    arb_init(origin);
    arb_chebmodel_set_arb(constant, jump->value);

    const chebarb_status status = apply(image, why, param, constant, prec);

    arb_chebmodel_evaluate(arb_chebfun_append_jump(res, jump->lo, jump->hi)->value, image, origin,
                           prec);
    arb_chebmodel_clear(constant);
    arb_chebmodel_clear(image);
    arb_clear(origin);
    return status;
}

chebarb_status
arb_chebfun_map(arb_chebfun_t res, chebarb_reason_t why, arb_chebfun_mapping apply,
                const void * param, const arb_chebfun_t f, slong prec)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebfun_t h;

    arb_chebfun_init(h);
    arb_chebfun_reset(h, f->a, f->b);
    for (slong i = 0; !status && i < f->length; i++)
        status = apply(arb_chebfun_append(h, f->breaks + i + 1), why, param, f->pieces + i, prec);
    for (slong k = 0; !status && k < f->num_jumps; k++)
        if (chebfun_is_point(f->jumps + k))
            status = map_jump(h, why, apply, param, f->jumps + k, prec);
    if (!status)
        arb_chebfun_swap(res, h);
    arb_chebfun_clear(h);
    return status;
}

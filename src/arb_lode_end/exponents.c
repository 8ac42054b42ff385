/* The system's growing and decaying parts; see doc/proofs/singular.rst, "dichotomy". */

#include "arb_lode_end/end.h"
#include "chebarb/arb_perov.h"

/* The frame's precision: a Jordan block of size p keeps only one p-th of the bits. */
#define FRAME_BITS 128
#define FRAME_BITS_EACH 24

void
end_frame_init(frame_t frame, slong p)
{
    frame->p = p;
    frame->prec = FRAME_BITS + FRAME_BITS_EACH * p;
    acb_mat_init(frame->basis, p, p);
    acb_mat_init(frame->inverse, p, p);
    frame->diagonal = _acb_vec_init(p);
}

void
end_frame_clear(frame_t frame)
{
    acb_mat_clear(frame->basis);
    acb_mat_clear(frame->inverse);
    _acb_vec_clear(frame->diagonal, frame->p);
}

int
end_normal_form(arb_mat_t M, arb_mat_t inverse, const arb_mat_t C, const euler_t form, slong prec)
{
    const slong p = form->p;
    arb_mat_t block;

    arb_mat_window_init(block, C, 0, 0, p, p);

    const int regular = arb_mat_inv(inverse, block, prec);

    arb_mat_window_clear(block);
    arb_mat_window_init(block, C, 0, p, p, 2 * p);
    arb_mat_mul(M, inverse, block, prec);
    arb_mat_window_clear(block);
    arb_mat_neg(M, M);
    for (slong i = 0; i < p; i++)
        arb_add_si(arb_mat_entry(M, i, i), arb_mat_entry(M, i, i), form->level[i], prec);
    return regular;
}

slong
end_dichotomy(mag_ptr reach, mag_ptr gain, const frame_t frame, const arb_mat_t M, slong s)
{
    const slong p = frame->p, prec = frame->prec;
    mag_ptr lambda = _mag_vec_init(p * p);
    slong growing = 0;
    int is_sorted = 1;
    acb_mat_t B;
    arb_t rate;

    acb_mat_init(B, p, p);
    arb_init(rate);
    acb_mat_set_arb_mat(B, M);
    acb_mat_mul(B, B, frame->basis, prec);
    acb_mat_mul(B, frame->inverse, B, prec);
    for (slong i = 0; i < p; i++)
    {
        arb_set_si(rate, -s);
        arb_div_si(rate, rate, END_UNIT, prec);
        arb_add(rate, rate, acb_realref(frame->diagonal + i), prec);
        if (arb_is_positive(rate))
            is_sorted &= growing++ == i;
        arb_get_mag_lower(gain + i, rate);
        mag_inv(gain + i, gain + i);
        is_sorted &= mag_is_finite(gain + i);
        acb_sub(acb_mat_entry(B, i, i), acb_mat_entry(B, i, i), frame->diagonal + i, prec);
        for (slong j = 0; j < p; j++)
        {
            acb_get_mag(lambda + i * p + j, acb_mat_entry(B, i, j));
            mag_mul(lambda + i * p + j, lambda + i * p + j, gain + i);
        }
    }
    if (!is_sorted || !arb_perov_resolvent(reach, lambda, p))
        growing = -1;
    _mag_vec_clear(lambda, p * p);
    acb_mat_clear(B);
    arb_clear(rate);
    return growing;
}

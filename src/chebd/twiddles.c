/* Roots of unity, in integer arithmetic; see doc/proofs/double.rst, "twiddles". */

#include "chebd/kernels.h"

__extension__ typedef __int128 wide;

#define FRACTION_BITS 62

const chebd_root chebd_halvings[CHEBD_HALVINGS] = {
    {0x0000000000000000, 0x4000000000000000}, {0x2d413cccfe779921, 0x2d413cccfe779921},
    {0x3b20d79e651a8c51, 0x187de2a6aea962d2}, {0x3ec52f9feeb96056, 0x0c7c5c1e34d3055b},
    {0x3fb11b47a24a4b3c, 0x0645e9af0a6d0af8}, {0x3fec43c6f2dafbc7, 0x0323ecbe21bb027d},
    {0x3ffb10c1099a1976, 0x0192155f7a3667e0}, {0x3ffec42d3725b6af, 0x00c90e8fe6f63c23},
    {0x3fffb10b1d15249b, 0x006487c3f99c01c4}, {0x3fffec42c43a03a5, 0x003243f17d994975},
    {0x3ffffb10b0ddcc8d, 0x001921faaee6472e}, {0x3ffffec42c3467de, 0x000c90fd957659b0},
    {0x3fffffb10b0ce943, 0x0006487ed27b93aa}, {0x3fffffec42c33745, 0x0003243f6a35d6af},
    {0x3ffffffb10b0cda1, 0x0001921fb539ecf3}, {0x3ffffffec42c3365, 0x0000c90fdaa0d6ad},
    {0x3fffffffb10b0cd9, 0x00006487ed50e75d}, {0x3fffffffec42c336, 0x00003243f6a8832f},
    {0x3ffffffffb10b0ce, 0x00001921fb544388}, {0x3ffffffffec42c33, 0x00000c90fdaa2202},
    {0x3fffffffffb10b0d, 0x000006487ed51109}, {0x3fffffffffec42c3, 0x000003243f6a8885},
    {0x3ffffffffffb10b1, 0x000001921fb54443}, {0x3ffffffffffec42c, 0x000000c90fdaa221},
    {0x3fffffffffffb10b, 0x0000006487ed5111}, {0x3fffffffffffec43, 0x0000003243f6a888},
    {0x3ffffffffffffb11, 0x0000001921fb5444}, {0x3ffffffffffffec4, 0x0000000c90fdaa22},
    {0x3fffffffffffffb1, 0x00000006487ed511}, {0x3fffffffffffffec, 0x00000003243f6a89},
    {0x3ffffffffffffffb, 0x00000001921fb544}, {0x3fffffffffffffff, 0x00000000c90fdaa2},
};

static chebd_root
product(chebd_root x, chebd_root y)
{
    return (chebd_root){(slong) (((wide) x.re * y.re - (wide) x.im * y.im) >> FRACTION_BITS),
                        (slong) (((wide) x.re * y.im + (wide) x.im * y.re) >> FRACTION_BITS)};
}

/* Writes x at index, and i x a quarter turn later. */
static void
put(chebd_twiddles w, slong index, slong quarter, chebd_root x)
{
    const double re = (double) x.re * 0x1p-62, im = (double) x.im * 0x1p-62;
    w.re[index] = w.im[index + quarter] = re;
    w.im[index] = im;
    w.re[index + quarter] = -im;
}

/* Writes count entries from `first` on; the middle one is `first` times *step. */
static void
fill(chebd_twiddles w, slong index, slong count, slong quarter, chebd_root first,
     const chebd_root * step)
{
    for (; count > 1; count /= 2, step++)
    {
        const chebd_root middle = product(first, *step);
        if (count == 2)
            put(w, index + 1, quarter, middle);
        else
            fill(w, index + count / 2, count / 2, quarter, middle, step + 1);
    }
    put(w, index, quarter, first);
}

void
chebd_twiddles_fill(chebd_twiddles w, slong m)
{
    if (m == 1)
        w.re[1] = w.im[1] = (double) chebd_halvings[1].re * 0x1p-62;
    else
        fill(w, m, m / 2, m / 2, chebd_halvings[FLINT_BIT_COUNT(m)], chebd_halvings + 1);
}

#include "arb_chebpoly/internal.h"

/* With T_k = (z^k + z^-k) / 2, twice the product is f(z) (g(z) + g(1/z)) with each z^m read as
   T_|m|: one ordinary product, in which the shorter operand is mirrored. */
void
chebarb_exact_mul(fmpz * res, const fmpz * f, slong len1, const fmpz * g, slong len2)
{
    if (len1 < len2)
    {
        chebarb_exact_mul(res, g, len2, f, len1);
        return;
    }

    const slong centre = len2 - 1, mirror_len = 2 * len2 - 1, len = len1 + len2 - 1;
    /* A shallow copy, but for its centre; then the product, whose upper part is res's own. */
    fmpz * mirror = flint_calloc(mirror_len + centre + len, sizeof(fmpz));
    fmpz * product = mirror + mirror_len;
    for (slong k = 1; k < len2; k++)
        mirror[centre - k] = mirror[centre + k] = g[k];
    fmpz_mul_2exp(mirror + centre, g, 1);
    for (slong k = 0; k < len; k++)
        fmpz_swap(product + centre + k, res + k);

    if (len1 >= mirror_len)
        _fmpz_poly_mul(product, f, len1, mirror, mirror_len);
    else
        _fmpz_poly_mul(product, mirror, mirror_len, f, len1);

    for (slong k = 0; k < len; k++)
        fmpz_swap(product + centre + k, res + k);
    for (slong k = 1; k <= centre; k++)
    {
        fmpz_add(res + k, res + k, product + centre - k);
        fmpz_clear(product + centre - k);
    }
    fmpz_clear(mirror + centre);
    flint_free(mirror);
}

/* See doc/proofs/double.rst, "linear operations". */

#include "chebd/internal.h"
#include "chebd/rounding.h"

void
chebd_chop(chebd_t f, double tol)
{
    double tail = 0;
    slong len = f->length;
    while (len > 0 && tail + fabs(f->c[len - 1]) <= tol)
        tail += fabs(f->c[--len]);
    if (len < f->length)
        f->err = chebd_up(f->err + tail, f->length - len + 1);
    f->length = len;
}

void
chebd_primitive(chebd_t res, const chebd_t f, double c0)
{
    const slong len = f->length;
    chebd_resize(res, len + 1);
    res->c[0] = c0;
    for (slong k = 1; k <= len; k++)
    {
        const double below = k == 1 ? 2 * f->c[0] : f->c[k - 1];
        res->c[k] = (below - (k + 1 < len ? f->c[k + 1] : 0)) / (double) (2 * k);
    }
    const double rounding = 2 * CHEBD_UNIT * chebd_abs_sum(res->c + 1, len);
    res->err = chebd_is_zero(f) ? 0 : chebd_up(f->err + rounding, 6);
}

void
chebd_norm(mag_t res, const chebd_t f)
{
    const double bound = chebd_up(chebd_abs_sum(f->c, f->length) + f->err, 1);
    if (chebd_is_zero(f))
        mag_zero(res);
    else if (isinf(bound))
        mag_inf(res);
    else
        mag_set_d(res, bound);
}

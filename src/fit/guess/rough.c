/* Guesses that no short polynomial fits across a break, because a derivative jumps there. */

#include <math.h>
#include "base/spoil.h"
#include "fit/internal.h"

/* The derivatives that are compared have orders below this. */
#define ORDERS 6
/* A piece this much shorter than both its neighbours is looked across. */
#define NARROW_SHARE 0x1p-50
/* A difference must pass this share of the terms that it comes from. */
#define ROUNDING 0x1p-40
/* The error that it would cause must be this many times the tolerance. */
#define SAFETY 1024

typedef struct
{
    double value[ORDERS], doubt[ORDERS];
} taylor;

/* The Taylor coefficients at the end t = side, in a variable whose unit is `step` in t. */
static taylor
expand_at_end(const arb_chebmodel_t f, int side, double step)
{
    taylor res = {{0}, {0}};
    const double noise = mag_get_d(f->err_sup);

    for (slong j = 0; j <= f->poly->length; j++)
    {
        const int is_noise = j == f->poly->length;
        const double n = (double) (is_noise ? 2 * j + ORDERS : j);
        double term = is_noise ? noise : arf_get_d(arb_midref(f->poly->coeffs + j), ARF_RND_NEAR);

        term *= j % 2 ? side : 1;
        for (int k = 0; k < ORDERS; k++)
        {
            res.value[k] += is_noise ? 0 : term;
            res.doubt[k] += fabs(term) * (is_noise ? 1 : ROUNDING);
            term *= side * step * (n * n - k * k) / ((2 * k + 1) * (k + 1));
        }
    }
    return res;
}

static double
width_of(const arb_chebfun_t f, slong i)
{
    fmpq_t width;

    fmpq_init(width);
    fmpq_sub(width, f->breaks + i + 1, f->breaks + i);

    const double res = fmpq_get_d(width);

    fmpq_clear(width);
    return res;
}

int
chebarb_fit_is_rough(const arb_chebfun_t f, slong i, const chebarb_goal_t goal)
{
    const double left = width_of(f, i - 1);
    double right = width_of(f, i);
    const arb_chebmodel_struct *p = f->pieces + i - 1, *q = p + 1;

    if (i + 1 < f->length && right < NARROW_SHARE * fmin(left, width_of(f, i + 1)))
    {
        right = width_of(f, i + 1);
        q++;
    }

    /* A polynomial as long as both pieces cannot follow what happens within about this distance. */
    const double reach = fmin(sqrt(left * right) / (double) (p->poly->length + q->poly->length + 1),
                              fmin(left, right) / 4);
    const taylor u = expand_at_end(p, 1, 2 * reach / left),
                 v = expand_at_end(q, -1, 2 * reach / right);
    int rough = 0;

    for (int k = 0; k < ORDERS; k++)
        rough |=
            fabs(u.value[k] - v.value[k]) > u.doubt[k] + v.doubt[k] + SAFETY * mag_get_d(goal->tol);
    return chebarb_spoiled_choice(rough);
}

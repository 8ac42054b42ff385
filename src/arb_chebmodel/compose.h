/* Composition with an outer function g that is holomorphic near the inner model's range. */

#ifndef CHEBARB_CHEBMODEL_COMPOSE_H
#define CHEBARB_CHEBMODEL_COMPOSE_H

#include "arb_chebmodel/nonlinear.h"

/* The points with real part in re and imaginary part at most im in size. Bounds over it need not
   resolve anything finer than `grain`. */
typedef struct
{
    chebmodel_interval_t re;
    mag_t im, grain;
} chebmodel_box;

/* What composition needs of g, which is real on the real line. */
typedef struct
{
    /* Bounds |g| on the box, trying for a factor of `slack`; finite only if g is holomorphic. */
    void (*bound)(mag_t res, void * g, const chebmodel_box * box, double slack);
    /* Bounds |g'| on the box's real part; finite only if that lies in g's domain. */
    void (*slope)(mag_t res, void * g, const chebmodel_box * box);
    /* Encloses g at count points of its domain. */
    void (*values)(arb_ptr res, void * g, arb_srcptr x, slong count, slong prec);
    void * g;
} chebmodel_outer;

/* res is not f, and is left in any state on failure. */
chebarb_status chebmodel_compose(arb_chebmodel_t res, chebarb_reason_t why,
                                 const chebmodel_outer * outer, const arb_chebmodel_t f, slong len,
                                 slong prec);

/* Sets the box's re and im to hold p's values on the filled ellipse of parameter exp(sigma). */
void chebmodel_ellipse_image(chebmodel_box * box, const arb_chebpoly_t p, double sigma, slong prec);

/* Bounds |p| on the box. */
void chebmodel_box_bound(mag_t res, const arb_chebpoly_t p, const chebmodel_box * box, slong prec);
/* Bounds g(p + e) - g(p) in the l1 norm, where that of e is at most err, given that |g| <= near
   within r of p's range and |g| <= bound within r of the ellipse's image. Any n will do. */
void chebmodel_perturbation(mag_t res, const mag_t err, const mag_t r, const mag_t near,
                            const mag_t bound, double sigma, slong n);

#endif

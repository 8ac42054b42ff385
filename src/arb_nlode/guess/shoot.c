/* A start for a boundary problem, from an initial value problem. */

#include "arb_nlode/guess/marcher.h"

/* The shot is given up at a piece shorter than this share, or after so many pieces. */
#define LEAST_WIDTH 0x1p-24
#define MOST_PIECES 512

/* Moves the front across a piece, by halves if need be. */
static int
cross(nlode_marcher * z, double lo, double width)
{
    double factor = 1;

    if (width < LEAST_WIDTH || z->mesh.count > MOST_PIECES ||
        !nlode_scheme_tick(z->s, "stepping", (slong) (1000 * lo), 1000))
        return 0;
    return nlode_marcher_attempt(z, &factor, lo, width) ||
           (cross(z, lo, width / 2) && cross(z, lo + width / 2, width / 2));
}

int
nlode_shoot(nlode_mesh * res, nlode_scheme * s, const nlode_mesh * start)
{
    nlode_marcher z;

    nlode_marcher_init(&z, s, DOUBLE_BITS);
    nlode_marcher_set_front(&z, start, 0);

    const int arrived = cross(&z, 0, 1);

    nlode_mesh_set(res, &z.mesh, s);
    nlode_marcher_clear(&z);
    return arrived;
}

/* Groups the modes of a real matrix by their rates. For guesses only. */

#ifndef CHEBARB_RESOLVENT_SPECTRUM_H
#define CHEBARB_RESOLVENT_SPECTRUM_H

#include "base/compat.h"

/* A mode is fast if the real part of its eigenvalue is at least this in size. */
#define FAST_RATE 8.0

typedef struct
{
    slong p, count;
    slong * sizes;                /* of the groups; the slow one, if there is one, comes first */
    int * sides;                  /* the sign of a group's real parts, or 0 for the slow one */
    double * basis;               /* p by p; each group's columns span an invariant subspace */
    double fastest, fastest_slow; /* the largest real parts in size */
} spectrum_struct;

void resolvent_spectrum_init(spectrum_struct * spectrum, slong p);
void resolvent_spectrum_clear(spectrum_struct * spectrum);

/* Fast eigenvalues share a group if they are within `nearness` of each other, relatively. If `only`
   is not 0, just real parts of that sign count as fast. In the basis, a fast group's matrix is near
   a normal one. Returns 0 on failure. */
int resolvent_spectrum_find(spectrum_struct * spectrum, const double * m, double nearness,
                            int only);

#endif

/* The queries that can take long, as parts of a job that may stop them. */

#ifndef CHEBARB_CHEBFUN_QUERY_H
#define CHEBARB_CHEBFUN_QUERY_H

#include "arb_chebfun/pieces.h"

/* Reports each cell visited to the job. Once the status is a failure no more are visited, and what
   is found from them means nothing. */
typedef struct
{
    const chebarb_job_struct * job; /* NULL: never stop */
    const char * stage;
    slong cells;
    chebarb_status status;
} arb_chebfun_watch;

/* As arb_chebfun_range and arb_chebfun_roots_ends; job may be NULL. If it is stopped, they fail,
   and the extrema are indeterminate or the whole interval is undecided. */
chebarb_status _arb_chebfun_range(arb_t min, arb_t max, const arb_chebfun_t f, slong prec,
                                  const chebarb_job_struct * job);
chebarb_status _arb_chebfun_roots(arb_chebroots_t res, const arb_chebfun_t f,
                                  const arb_chebfun_t slope, const int zero_at[2], slong prec,
                                  const chebarb_job_struct * job);

#endif

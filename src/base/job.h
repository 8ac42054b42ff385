/* One call into the library: its options, its clock, and where its failure is reported. */

#ifndef CHEBARB_JOB_H
#define CHEBARB_JOB_H

#include "base/compat.h"

/* What the options' zeros stand for: the relative accuracy, and the wanted upper over lower bound
   of a solution and of a candidate. */
#define CHEBARB_DEFAULT_BITS 53
#define CHEBARB_DEFAULT_RATIO 1.1
#define CHEBARB_DEFAULT_CHECK_RATIO 1.01

/* Records a failure in `why`, which may be NULL, and returns the status that goes with the cause.
   A message starts in lower case, names the cause, then after a semicolon what to try. */
chebarb_status chebarb_fail(chebarb_reason_t why, chebarb_cause cause, const char * format, ...)
    __attribute__((format(printf, 3, 4)));

typedef struct
{
    chebarb_options_t opt; /* a shallow copy: never cleared */
    chebarb_reason_struct * why;
    double start;
} chebarb_job_struct;

typedef chebarb_job_struct chebarb_job_t[1];

/* Starts the clock and checks the options, which may be NULL. A job owns no memory. */
chebarb_status chebarb_job_start(chebarb_job_t job, chebarb_reason_t why,
                                 const chebarb_options_t opt);

/* Reports progress; fails if the caller cancels or time is up. Not for worker threads. */
chebarb_status chebarb_job_tick(const chebarb_job_t job, const char * stage, slong done,
                                slong total);

/* Seconds on a monotonic clock. */
double chebarb_clock(void);

/* Calls body(i, param) for 0 <= i < count, on FLINT's thread pool. */
void chebarb_parallel_for(void (*body)(slong i, void * param), void * param, slong count);

#endif

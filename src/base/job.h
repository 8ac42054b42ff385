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
   A message starts in lower case, names the cause, then after a semicolon what to try. It
   names an option in words ("the tolerance", "the time limit"), never by the program's flag. */
chebarb_status chebarb_fail(chebarb_reason_t why, chebarb_cause cause, const char * format, ...)
    __attribute__((format(printf, 3, 4)));

/* A message gives a place as "near x = 1" or "at x = 1". If the status is a failure, this puts the
   user's name for x there. Returns the status. */
chebarb_status chebarb_name_variable(chebarb_reason_t why, chebarb_status status,
                                     const char * name);

typedef struct
{
    chebarb_options_t opt; /* a shallow copy: never cleared */
    chebarb_reason_struct * why;
    double start;
    double start_memory; /* the process's peak by then, if the options limit the memory */
} chebarb_job_struct;

typedef chebarb_job_struct chebarb_job_t[1];

/* Starts the clock and checks the options, which may be NULL. A job owns no memory. */
chebarb_status chebarb_job_start(chebarb_job_t job, chebarb_reason_t why,
                                 const chebarb_options_t opt);

/* Reports progress; fails if the caller cancels, or time or memory is used up. Not for worker
   threads. */
chebarb_status chebarb_job_tick(const chebarb_job_t job, const char * stage, slong done,
                                slong total);

/* Whether time is up. Any thread may ask, and job may be NULL. A worker that stops for this reason
   can rely on the next tick to fail. */
int chebarb_job_expired(const chebarb_job_struct * job);

/* Steps that stop when time is up fail as if for another cause. If time is up, this gives such a
   failure its true reason. Returns the status. */
chebarb_status chebarb_job_blame_time(const chebarb_job_t job, chebarb_status status);

/* Fails if about this many bytes, which the stage is about to allocate, would pass the limit. */
chebarb_status chebarb_job_afford(const chebarb_job_t job, const char * stage, double bytes);

/* About the bytes that so many balls take. */
double chebarb_ball_bytes(double count, slong prec);

/* The most bytes that the process has had resident so far. */
double chebarb_peak_memory(void);

/* Seconds on a monotonic clock. */
double chebarb_clock(void);

/* Calls body(i, param) for 0 <= i < count, on FLINT's thread pool. */
void chebarb_parallel_for(void (*body)(slong i, void * param), void * param, slong count);

#endif

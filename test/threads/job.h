/* Problems of every kind, whose results must not depend on threads. */

#ifndef CHEBARB_TEST_THREADS_JOB_H
#define CHEBARB_TEST_THREADS_JOB_H

#include <string.h>
#include "chebarb.h"
#include "test.h"

#define NUM_JOBS 8

void job_read(chebarb_problem_t problem, slong i);
/* Proves and queries job i, and returns its JSON, to be freed with flint_free. */
char * job_run(const chebarb_problem_t problem, slong i);

#endif

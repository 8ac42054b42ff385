/* A problem with its result and report, for the tests of this module. */

#ifndef CHEBARB_TEST_REPORT_FIXTURE_H
#define CHEBARB_TEST_REPORT_FIXTURE_H

#include <string.h>
#include "chebarb/report.h"
#include "support/json.h"

typedef struct
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t result;
    chebarb_report_t report;
} fixture;

/* Solves the problem, with slopes, to the given degree. */
void fixture_init_solved(fixture * f, const char * text, slong degree);
/* Makes up a result on [-1, 1], with no problem: each function is 2^e (T_0 + T_2 / 4) +/- 2^(e-40),
   and its sharpest model adds 2^(e-41) T_3. */
void fixture_init_made(fixture * f, slong count, slong e);
void fixture_clear(fixture * f);

slong count_substrings(const char * text, const char * part);

#endif

/* One call of the module with all its arguments. */

#ifndef CHEBARB_TEST_MINIMAX_FIXTURE_H
#define CHEBARB_TEST_MINIMAX_FIXTURE_H

#include "support/minimax.h"

typedef struct
{
    chebarb_problem_t problem;
    chebarb_minimax_target_t target;
    chebarb_minimax_shape_t shape;
    chebarb_options_t opt;
    chebarb_minimax_t res;
    chebarb_reason_t why;
} fixture;

/* The problem's text is given as for printf. */
void fixture_init(fixture * t, const char * format, ...) __attribute__((format(printf, 2, 3)));
void fixture_clear(fixture * t);
void fixture_powers(fixture * t, slong first, slong step, slong last, const char * fixed);
void fixture_format(fixture * t, const char * name);
/* Checks the problem's candidate if it has one, and otherwise fits. */
chebarb_status fixture_run(fixture * t);
/* The test fails unless the call succeeds with bounds that hold, and for an explicit function are
   tight; or unless it fails with that cause and these words. */
void fixture_prove(fixture * t);
void fixture_refuse(fixture * t, chebarb_cause cause, const char * words);

#endif

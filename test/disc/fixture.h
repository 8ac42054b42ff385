/* Eigenvalue problems from text. */

#ifndef CHEBARB_TEST_DISC_FIXTURE_H
#define CHEBARB_TEST_DISC_FIXTURE_H

#include "chebarb.h"
#include "test.h"

#define FIXTURE_PREC 400
#define STRING "-y'' = lambda*y; y(0) = 0; y(pi) = 0; x in [0, pi]"
#define RING "-y'' = lambda*y; y(0) = y(2*pi); y'(0) = y'(2*pi); x in [0, 2*pi]"

typedef struct
{
    chebarb_problem_t text;
    chebarb_eigen_t problem;
    chebarb_spectrum_t spectrum;
    chebarb_options_t opt;
    chebarb_reason_t why;
} fixture;

/* The format gives the statements; the eigenvalue is lambda. */
void fixture_init(fixture * f, const char * format, ...) __attribute__((format(printf, 2, 3)));
void fixture_clear(fixture * f);
/* The radius may be NULL. */
chebarb_status fixture_find(fixture * f, const char * centre, const char * radius, int functions);
/* Evaluates a formula in the problem's lets, with the integer k. */
void fixture_value(acb_t res, const fixture * f, const char * formula, slong k);

#endif

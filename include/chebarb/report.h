/* Results and failures as text: JSON and certificates, and a summary and a picture for people. */

#ifndef CHEBARB_REPORT_H
#define CHEBARB_REPORT_H

#include "chebarb/minimax.h"
#include "chebarb/problem.h"

CHEBARB_BEGIN_DECLS

/* What the queries found about one true function. */
typedef struct
{
    arb_t value, min, max, integral;
    arb_chebroots_t roots;
} chebarb_answers_struct;

/* A result with what is to be said about it. It borrows whatever its const members point to. */
typedef struct
{
    const chebarb_result_struct * result;
    const chebarb_problem_struct * problem; /* for the names and the interval; may be NULL */
    const chebarb_options_struct * opt;     /* the goals that printing must keep; may be NULL */
    /* The caller may set these. */
    const char * const * settings;
    slong num_settings;
    double seconds; /* negative: unknown */
    /* Unless it is NULL, this is written in place of the result's functions, except in the picture.
       It needs the problem. `total` may bound the error of its C code. */
    const chebarb_minimax_struct * minimax;
    const mag_struct * total;
    const chebarb_spectrum_struct * spectrum; /* unless it is NULL; `result` is its functions */
    /* The queries set these. */
    const char * point;               /* how the value's point is written; NULL without a value */
    chebarb_answers_struct * answers; /* one for each function */
    int has_range, has_roots, has_integral;
    double query_seconds; /* spent on ranges and roots */
} chebarb_report_struct;

typedef chebarb_report_struct chebarb_report_t[1];

void chebarb_report_init(chebarb_report_t report, const chebarb_result_t result,
                         const chebarb_problem_t problem, const chebarb_options_t opt);
void chebarb_report_clear(chebarb_report_t report);

/* Queries; each is put to every function of the result, at a precision that suits it. */

/* `label` is how x is to be written. */
chebarb_status chebarb_report_value(chebarb_report_t report, chebarb_reason_t why,
                                    const arb_expr_t x, const char * label);
void chebarb_report_integral(chebarb_report_t report);
/* These two obey the options' progress callback, and what `seconds` leaves of their time limit. */
chebarb_status chebarb_report_range(chebarb_report_t report, chebarb_reason_t why);
/* Needs a result made with the option `slopes`. */
chebarb_status chebarb_report_roots(chebarb_report_t report, chebarb_reason_t why);

/* Each text is valid UTF-8, ends in a newline, and is freed with flint_free. */

char * chebarb_report_json(const chebarb_report_t report);
char * chebarb_report_summary(const chebarb_report_t report);
char * chebarb_report_svg(const chebarb_report_t report);
/* States the problem and claims the result's bounds; NULL if the report has no problem. */
char * chebarb_report_certificate(const chebarb_report_t report);

char * chebarb_reason_json(const chebarb_reason_t why, const char * const * settings,
                           slong num_settings);
/* With the failure's line of the named source, if it has one; name and bytes may be NULL. */
char * chebarb_reason_str(const chebarb_reason_t why, const char * name, const char * bytes,
                          size_t size);

CHEBARB_END_DECLS

#endif

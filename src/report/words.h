/* The words that every form of a report shares. Every string is freed with flint_free. */

#ifndef CHEBARB_REPORT_WORDS_H
#define CHEBARB_REPORT_WORDS_H

#include "base/job.h"
#include "base/text.h"
#include "chebarb/report.h"

/* The name of function i, with its primes. */
char * chebarb_report_name(const chebarb_report_t report, slong i);
/* Appends the name of the spectrum's eigenvalue i, with its index. */
void chebarb_report_eigenvalue_name(chebarb_text_t out, const chebarb_report_t report, slong i);
const char * chebarb_report_variable(const chebarb_report_t report);
/* The interval's left (0) or right (1) end: an exact decimal, or as it was written. */
char * chebarb_report_end(const chebarb_report_t report, int right);
/* The precision at which f's remainder, not rounding, limits a query. */
slong chebarb_report_prec(const arb_chebfun_t f);
/* The same, raised to what the options ask for. */
slong chebarb_report_query_prec(const chebarb_report_t report, const arb_chebfun_t f);
/* Puts a query to every function, in the time that the proof and the earlier queries have left. */
chebarb_status chebarb_report_search(chebarb_report_t report, chebarb_reason_t why,
                                     chebarb_status (*find)(chebarb_answers_struct *,
                                                            const chebarb_function_struct *, slong,
                                                            const chebarb_job_t));
/* Appends a line on what may decide function i's undecided regions, if anything may. */
void chebarb_report_advise(chebarb_text_t out, const chebarb_report_t report, slong i);

/* Appends the first character of a nonempty string and returns the rest. Bytes that are no UTF-8,
   and characters that XML forbids or that a terminal would obey, become U+FFFD. */
const char * chebarb_text_character(chebarb_text_t out, const char * text);
/* The same for the whole string; past `most` characters, an ellipsis stands for the rest. */
void chebarb_text_clean(chebarb_text_t out, const char * text, slong most);

#endif

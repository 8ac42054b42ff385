/* How a new kind of answer joins the JSON and the summary: give the report a member for it, define
   a section in a file of its own, and list it in sections.c. Each hook may be NULL, and appends
   nothing if the report has nothing of its kind. The result may have no functions. */

#ifndef CHEBARB_REPORT_SECTION_H
#define CHEBARB_REPORT_SECTION_H

#include "report/words.h"

typedef struct
{
    /* Members, each written as `, "key": value`: of the whole object, and of function i's. */
    void (*json)(chebarb_text_t out, const chebarb_report_t report);
    void (*function_json)(chebarb_text_t out, const chebarb_report_t report, slong i);
    /* Whole lines: before the functions, and indented by four spaces under function i's bounds. */
    void (*summary)(chebarb_text_t out, const chebarb_report_t report);
    void (*function_summary)(chebarb_text_t out, const chebarb_report_t report, slong i);
} chebarb_section;

extern const chebarb_section chebarb_eigenvalues_section;
extern const chebarb_section chebarb_shortfall_section, chebarb_jumps_section;
extern const chebarb_section chebarb_uniqueness_section;

/* What is said of one function that misses its goal; nothing if it does not. */
void chebarb_shortfall_json(chebarb_text_t out, chebarb_goal_status missed,
                            const chebarb_reason_t why);
void chebarb_shortfall_summary(chebarb_text_t out, chebarb_goal_status missed,
                               const chebarb_reason_t why);

/* The report's polynomial in powers: as a function of the JSON, for people, and as candidates. */
void chebarb_monomials_json(chebarb_text_t out, const chebarb_report_t report);
void chebarb_monomials_summary(chebarb_text_t out, const chebarb_report_t report);
void chebarb_monomials_claims(chebarb_text_t out, const chebarb_report_t report);
/* The last needs an absolute error and rational coefficients. */
int chebarb_monomials_can_claim(const chebarb_report_t report);

/* Each calls that hook of every section. */
void chebarb_sections_json(chebarb_text_t out, const chebarb_report_t report);
void chebarb_sections_function_json(chebarb_text_t out, const chebarb_report_t report, slong i);
void chebarb_sections_summary(chebarb_text_t out, const chebarb_report_t report);
void chebarb_sections_function_summary(chebarb_text_t out, const chebarb_report_t report, slong i);

/* JSON values, each after the text `before`. `take` frees its strings. */
void chebarb_json_string(chebarb_text_t out, const char * before, const char * text);
void chebarb_json_take_string(chebarb_text_t out, const char * before, char * owned);
void chebarb_json_take_pair(chebarb_text_t out, const char * before, char * const * ends);
void chebarb_json_enclosure(chebarb_text_t out, const char * before, const arb_t x);
void chebarb_json_cause(chebarb_text_t out, const char * before, chebarb_cause cause);
/* Opens the object, with its format, status and settings. */
void chebarb_json_head(chebarb_text_t out, const char * status, const char * const * settings,
                       slong count);

/* A ball for people, after `before` and with no line break. It shows the digits that are known, but
   past 32 only those above `level`, which may be infinite. */
void chebarb_summary_ball(chebarb_text_t out, const char * before, const arb_t x,
                          const mag_t level);

/* How far x[i] may be widened and stay apart from the other balls of two ordered lists. Returns how
   many of `other` precede it. */
slong chebarb_ball_room(mag_t room, arb_srcptr x, slong len, slong i, arb_srcptr other,
                        slong other_len);

/* Appends the statements that claim the spectrum's eigenvalues. */
void chebarb_spectrum_claims(chebarb_text_t text, const chebarb_report_t report);

#endif

/* Filling in a result. */

#ifndef CHEBARB_RESULT_INTERNAL_H
#define CHEBARB_RESULT_INTERNAL_H

#include "base/job.h"
#include "chebarb/result.h"

/* Empties res and sets its method. */
void chebarb_result_reset(chebarb_result_t res, chebarb_method method);
void chebarb_result_append(chebarb_result_t res, slong unknown, slong derivative);
/* Drops the functions of the unknowns from `count` on. */
void chebarb_result_keep_unknowns(chebarb_result_t res, slong count);
/* Whether the bound is more than `ratio` times the lower bound. */
int chebarb_function_misses_ratio(const chebarb_function_struct * f, double ratio);
/* The index of a detail, or num_details. */
slong chebarb_result_find_detail(const chebarb_result_t res, const char * name);
/* Each replaces a detail of the same name. */
void chebarb_result_set_detail(chebarb_result_t res, const char * name, const char * json);
void chebarb_result_set_detail_si(chebarb_result_t res, const char * name, slong value);
void chebarb_result_set_detail_matrix(chebarb_result_t res, const char * name, mag_srcptr entries,
                                      slong p);

/* x in decimal, to three digits, rounded up or down; for details and messages. */
#define CHEBARB_MAG_TEXT_SIZE 24
void chebarb_mag_format(char text[CHEBARB_MAG_TEXT_SIZE], const mag_t x, int round_up);

#endif

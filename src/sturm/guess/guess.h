/* Where to shoot, and where to cut an end off. None of it is trusted. */

#ifndef CHEBARB_STURM_GUESS_H
#define CHEBARB_STURM_GUESS_H

#include "sturm/shooting.h"

/* cut.c: a walk towards an end that is not regular */

typedef struct
{
    arb_expr_plan_t potential, weight;
    const sturm_table * table;
    const sturm_end * end;
    double log_t, decay; /* errors at t have shrunk by exp(-decay) where y oscillates again */
    arb_t last;          /* V at the last point */
    double changes[2];   /* the logarithms of its last changes */
    double leap;         /* how far to go on, at least, when a cut is turned down */
    slong steps;
} sturm_walk;

void sturm_walk_init(sturm_walk * walk, const sturm_table * table, int side, const mag_t start);
void sturm_walk_clear(sturm_walk * walk);
/* Goes on to the next cut that looks deep enough. Returns 0 past `most` steps. */
int sturm_walk_next(mag_t cut, sturm_walk * walk, slong most);

/* locate.c: rough shots, which find windows */

typedef struct
{
    arf_t lambda;
    double lower, upper; /* of nu */
} sturm_sample;

typedef struct
{
    const sturm_form * form;
    sturm_sample * samples; /* by increasing lambda */
    slong length, bits;
    arf_t start, unit, edge;
} sturm_survey;

void sturm_survey_init(sturm_survey * s, const sturm_form * form, slong bits);
void sturm_survey_clear(sturm_survey * s);
/* A window that holds the eigenvalues from `first` to *last, and few more. It lowers *last so that
   one table suits them all. */
chebarb_status sturm_locate(arf_t lo, arf_t hi, sturm_survey * s, slong first, slong * last,
                            const chebarb_job_t job);
/* Sets the form's well and floor. */
void sturm_guess_well(sturm_form * form);
/* The signs of r and of w r, at some point. */
void sturm_guess_signs(int * r_sign, int * w_sign, const sturm_form * form);

/* secant.c: the search within a bracket */

typedef struct
{
    arf_struct at[3], values[3]; /* the last shots, the latest first */
    slong count;
    mag_struct steps[2];
} sturm_secant;

void sturm_secant_init(sturm_secant * s);
void sturm_secant_clear(sturm_secant * s);
void sturm_secant_note(sturm_secant * s, const arf_t lambda, const arb_t nu, slong index,
                       slong prec);
/* The next shot, on the way to a bracket of the width. */
void sturm_secant_next(arf_t res, sturm_secant * s, const sturm_bracket * b, const mag_t width,
                       slong prec);
/* The piece at whose start the shots should meet. */
slong sturm_guess_match(const sturm_table * table);

/* window.c */

/* Moves the form's a and b, where the ends are infinite, to where the eigenfunction has decayed. */
void sturm_guess_window(sturm_form * form, const sturm_bracket * b, const chebarb_job_t job);

#endif

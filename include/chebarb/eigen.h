/* Eigenvalue problems, and their proved eigenvalues and eigenfunctions. */

#ifndef CHEBARB_EIGEN_H
#define CHEBARB_EIGEN_H

#include "chebarb/acb_expr.h"
#include "chebarb/arb_lode.h"

CHEBARB_BEGIN_DECLS

/* The indices of the variables that a problem's coefficients and weights may hold, besides x. */
#define CHEBARB_EIGEN_LAMBDA WORD(1)
#define CHEBARB_EIGEN_I WORD(2)

/* Homogeneous equations and conditions. Where an end is infinite, that of `ode` is ignored. */
typedef struct
{
    arb_lode_t ode;
    int a_is_infinite, b_is_infinite;
    int must_vanish[2]; /* at an infinite left or right end, the first unknown must tend to 0 */
    slong hidden;       /* so many of the last unknowns are left out of the eigenfunctions */
} chebarb_eigen_struct;

typedef chebarb_eigen_struct chebarb_eigen_t[1];

/* A problem on [-1, 1] with no terms and no conditions. */
void chebarb_eigen_init(chebarb_eigen_t problem, slong unknowns);
void chebarb_eigen_clear(chebarb_eigen_t problem);
/* NULL stands for an infinite end. */
void chebarb_eigen_set_interval(chebarb_eigen_t problem, const arb_expr_struct * a,
                                const arb_expr_struct * b);

#define CHEBARB_NO_INDEX WORD(-1)

typedef struct
{
    acb_t value;
    slong index;         /* counted from 0, or CHEBARB_NO_INDEX if none is proved */
    slong multiplicity;  /* the enclosure holds at least this many, and exactly as many in a disc */
    slong num_functions; /* the next so many of the spectrum's functions are its eigenfunction */
} chebarb_eigenvalue_struct;

typedef struct
{
    chebarb_eigenvalue_struct * values;
    slong length;
    chebarb_result_t functions; /* ordered by eigenvalue, then as usual; it may have none */
    int has_window;             /* the functions are on [a, b], a part of the problem's interval */
    arb_expr_t a, b;
    int is_complex;    /* the functions' unknowns 2j and 2j + 1 are the parts of unknown j */
    acb_expr_t centre; /* of a disc that holds these eigenvalues and no others, */
    arb_expr_t radius; /* unless this is 0 */
    slong below_edge;  /* if an index was refused as in the continuous spectrum, so many are not */
} chebarb_spectrum_struct;

typedef chebarb_spectrum_struct chebarb_spectrum_t[1];

void chebarb_spectrum_init(chebarb_spectrum_t res);
void chebarb_spectrum_clear(chebarb_spectrum_t res);
/* A function of values[i]'s eigenfunction, or NULL if the spectrum does not have it. */
const chebarb_function_struct * chebarb_spectrum_function(const chebarb_spectrum_t res, slong i,
                                                          slong unknown, slong derivative);

/* For people: a line for each eigenvalue. */
char * chebarb_spectrum_get_str(const chebarb_spectrum_t res, slong digits);
void chebarb_spectrum_fprintd(FILE * file, const chebarb_spectrum_t res, slong digits);
void chebarb_spectrum_printd(const chebarb_spectrum_t res, slong digits);

/* The eigenvalue of this index is at most `within` away from the value. With no index, exactly
   `count` eigenvalues are. */
typedef struct
{
    slong index, count;
    acb_expr_t value;
    arb_expr_t within;
} chebarb_eigen_claim_struct;

typedef chebarb_eigen_claim_struct chebarb_eigen_claim_t[1];

/* A new claim has no index, and the count 1. */
void chebarb_eigen_claim_init(chebarb_eigen_claim_t claim);
void chebarb_eigen_claim_clear(chebarb_eigen_claim_t claim);

CHEBARB_END_DECLS

#endif

/* Shooting for y' = a y + r z, z' = (q - lambda w) y + d z, where r > 0 and w >= 0; see
   doc/proofs/sturm.rst. Side 0 is the left and 1 the right. From the right, z changes its sign. */

#ifndef CHEBARB_STURM_SHOOTING_H
#define CHEBARB_STURM_SHOOTING_H

#include "chebarb/sturm.h"
#include "eigen/internal.h"
#include "germ/internal.h"

/* The working precision is this far above the accuracy of a table. */
#define STURM_GUARD_BITS 24

/* The first four are the matrix of the system, by rows. */
enum
{
    STURM_A,
    STURM_R,
    STURM_Q,
    STURM_D,
    STURM_W,
    STURM_COEFFICIENTS
};

/* form.c, conditions.c and end.c: the problem */

typedef enum
{
    STURM_REGULAR,
    STURM_SINGULAR,
    STURM_INFINITE
} sturm_end_kind;

/* Functions of t, which is the distance from a singular end, or 1/|x| at an infinite one. With
   theta = t d/dt, the equation is theta^2 y = G theta y + Q y, and z/y = (shift + eta) / rho, where
   theta eta = V - eta^2. Q and V are at lambda = 0, and each falls by lambda times `weight`. */
enum
{
    STURM_END_G,
    STURM_END_Q,
    STURM_END_V,
    STURM_END_WEIGHT,
    STURM_END_SHIFT,
    STURM_END_RHO,
    STURM_END_FUNCTIONS
};

/* What the weights of a condition multiply. */
enum
{
    STURM_ON_Y,
    STURM_ON_Z,
    STURM_ON_SLOPE,
    STURM_WEIGHTS
};

typedef struct
{
    sturm_end_kind kind;
    int has_condition;
    int must_vanish; /* the end is not regular, and y is asked to tend to 0 there */
    int is_free;   /* the solution of zero flux takes the principal one's place, and G/2 is added to
                      eta */
    double growth; /* then errors in eta grow like about this power of t */
    arb_expr_struct weights[STURM_WEIGHTS];
    arb_expr_struct f[STURM_END_FUNCTIONS];
    double exponent; /* about that of y at a singular end; exactly 0 only if y does not vanish */
} sturm_end;

typedef struct
{
    arb_expr_struct f[STURM_COEFFICIENTS];
    arb_expr_t lead; /* the coefficient of z', as it was typed */
    /* Points are named by their shares of [a, b]. It is the interval or, where that is infinite,
       a part of it. */
    arb_expr_t a, b;
    sturm_end ends[2];
    int is_system;           /* z is the second unknown, and not y' */
    int z_sign, lambda_sign; /* the factors that give the problem's own z and lambda */
    int has_edge;            /* a continuous spectrum starts at `edge` */
    arb_expr_t edge;
    double well; /* a guess at the share where q / w is least */
    arf_t floor; /* about that least value */
} sturm_form;

/* It must be cleared even on failure. The window may be NULL. */
chebarb_status sturm_form_init(sturm_form * form, const chebarb_eigen_t problem,
                               const arb_expr_struct * window, const chebarb_job_t job);
void sturm_form_clear(sturm_form * form);
int sturm_is_uncertain(const sturm_form * form);
int sturm_has_singular_end(const sturm_form * form);
/* Fails as the problem is not of this form, for the reason given. */
chebarb_status sturm_refuse(const chebarb_job_t job, const char * reason);
/* A product that is 0 if a factor is, wherever the other may be undefined. */
void sturm_times(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);

chebarb_status sturm_read_conditions(sturm_form * form, const arb_lode_t ode,
                                     const chebarb_job_t job);
/* Decides the kind of a finite end, and for any kind sets what follows from it. */
chebarb_status sturm_end_prepare(sturm_form * form, int side, const chebarb_job_t job);
/* Encloses a coefficient on 2^-depth of the interval, next to a finite end. */
void sturm_near_end(arb_t res, const sturm_form * form, int k, int side, slong depth);

/* principal.c: the solution that is taken at an end that is not regular */

/* One of the end's functions for 0 < t <= radius, less lambda times the weight unless lambda is
   NULL. Returns whether the expansion holds; it must be cleared either way. */
int sturm_expand(germ_expansion * res, const sturm_end * end, int k, const arb_expr_struct * lambda,
                 const mag_t radius, slong prec);
/* Whether the expansion is proved to tend to 0. */
int sturm_vanishes(const germ_expansion * e);
/* Whether Q and the weight tend to 0 like higher powers of t than the limit of G. */
int sturm_is_integrable(const sturm_end * end, slong prec);
/* Proves that the solution has no zero for 0 < t <= cut, and encloses eta there, or returns 0. The
   upper bound may be infinite. A cut at 0 asks whether there is such a piece. */
int sturm_principal(arf_t lower, arf_t upper, const sturm_end * end, const arb_expr_t lambda,
                    const mag_t cut, slong prec);
/* Fails unless the solution tends to 0 at each end where it must, for lambda and all below it. The
   ends must be proved not to oscillate there. */
chebarb_status sturm_verify_decay(const sturm_form * form, const arb_expr_t lambda,
                                  const chebarb_job_t job);
/* Encloses y(t) / y(cut) for 0 < t <= cut, at a singular end. The result may not be finite. */
void sturm_principal_range(arb_t res, const sturm_end * end, const arb_expr_t lambda,
                           const mag_t cut, slong prec);

/* ray.c */

/* The angle turns pi + atan2(y, z), for an exact vector with y > 0, or y = 0 and z > 0. */
typedef struct
{
    slong turns;
    arb_t y, z;
} sturm_ray;

/* A lower and an upper bound on an angle. */
typedef sturm_ray sturm_cone[2];

void sturm_cone_init(sturm_cone cone);
void sturm_cone_clear(sturm_cone cone);
void sturm_cone_set(sturm_cone res, const sturm_cone cone);
/* The ray (1, m), where m may be +infinity. */
void sturm_ray_set_slope(sturm_ray * res, const arf_t m);
/* Takes the bounds over a piece. Its matrix acts on (y, z / 2^scale). Returns 0 if they are lost.
 */
int sturm_cone_advance(sturm_cone cone, arb_srcptr matrix, slong scale, slong prec);

/* piece.c and flow.c */

/* A function of tau in [0, 1] that is within err of the polynomial. */
typedef struct
{
    arb_poly_t poly;
    mag_t err;
} sturm_series;

sturm_series * sturm_series_init(slong len);
void sturm_series_clear(sturm_series * f, slong len);
/* Bounds the polynomial alone. */
void sturm_poly_norm(mag_t res, const arb_poly_t f);

typedef struct
{
    fmpq_t lo, hi;
    slong scale;  /* the state is (y, z / 2^scale) */
    double phase; /* about the square of the angle turned, with a minus sign where y decays */
    /* The coefficients for that state, times the length, with q - centre w in place of q. They are
       NULL unless the table keeps them. */
    sturm_series * f;
    /* The transfer matrix, in powers of mu, where lambda = centre + mu radius and |mu| <= 1. */
    sturm_series * transfer;
} sturm_piece;

/* A solution on a piece: rows[2 m + i] is the coefficient of mu^m in component i. */
typedef struct
{
    arb_poly_struct * rows;
    slong levels;
    mag_t err;
} sturm_flow;

/* From the two components at tau = 0, for every mu. */
void sturm_flow_init(sturm_flow * res, const sturm_piece * piece, arb_srcptr start,
                     const mag_t radius, slong bits);
void sturm_flow_clear(sturm_flow * flow);
void sturm_piece_set_transfer(sturm_piece * piece, const mag_t radius, slong bits);
/* The four entries of the transfer matrix, from the powers of mu. */
void sturm_piece_matrix(arb_ptr res, const sturm_piece * piece, arb_srcptr powers, slong prec);

/* table.c: everything about a ball of lambdas that shots share */

typedef struct
{
    const sturm_form * form;
    arb_t window;
    slong bits, prec;
    int for_functions; /* it keeps the coefficients, and covers [a, b] where an end is infinite */
    sturm_piece * pieces;
    slong length;
    slong match;       /* the two shots meet where this piece starts */
    slong terms;       /* the most in any transfer matrix */
    sturm_cone at[2];  /* at the first and the last piece's outer end */
    mag_struct cut[2]; /* t there, where the end is not regular */
} sturm_table;

/* lambda is a constant, usually a ball. The table must be cleared even on failure. */
chebarb_status sturm_table_init(sturm_table * table, const sturm_form * form,
                                const arb_expr_t lambda, slong bits, int for_functions,
                                const chebarb_job_t job);
void sturm_table_clear(sturm_table * table);
/* Sets the table's cone and cut on one side, and the share at which its pieces end there. */
chebarb_status sturm_start(fmpq_t share, sturm_table * table, int side, const arb_expr_t lambda,
                           const chebarb_job_t job);
/* Bounds the principal solution's angle at a share, and t there, or returns 0. */
int sturm_start_principal(sturm_cone res, mag_t cut, const sturm_table * table, int side,
                          const fmpq_t share, const arb_expr_t lambda);
/* Appends pieces between two shares, where the coefficients are f. A narrow one is not divided. */
chebarb_status sturm_table_cover(sturm_table * table, const arb_expr_struct * f, const fmpq_t lo,
                                 const fmpq_t hi, int is_narrow, const chebarb_job_t job);
/* Set mu, and table->terms powers of it, for a lambda in the window. */
void sturm_table_mu(arb_t res, const sturm_table * table, const arb_t lambda);
void sturm_table_powers(arb_ptr res, const sturm_table * table, const arb_t lambda);
/* Encloses nu(lambda), for a lambda in the window. It is less than k below the eigenvalue of index
   k, and more than k above it. The result may not be finite. */
void sturm_shoot(arb_t nu, const sturm_table * table, const arb_t lambda);
/* The same with a table of its own. */
chebarb_status sturm_shoot_once(arb_t nu, const sturm_form * form, const arb_expr_t lambda,
                                slong bits, const chebarb_job_t job);
/* The accuracy at which to give up telling a point from an eigenvalue: `usual`, or less where a
   singular end makes shots costly, or more if the options start higher. */
slong sturm_bits_to_tell(const sturm_form * form, slong usual, const chebarb_job_t job);

/* bracket.c */

/* It is proved that at[0] < lambda_index < at[1]. */
typedef struct
{
    slong index;
    arf_struct at[2];
    mag_t unit; /* a size of lambda that suits the problem */
} sturm_bracket;

void sturm_bracket_init(sturm_bracket * b);
void sturm_bracket_clear(sturm_bracket * b);
void sturm_bracket_get_arb(arb_t res, const sturm_bracket * b);
/* A table whose window is the bracket. */
chebarb_status sturm_bracket_table(sturm_table * table, const sturm_form * form,
                                   const sturm_bracket * b, slong bits, int for_functions,
                                   const chebarb_job_t job);
/* Narrows the bracket, which lies in the window, to the width if the table allows. Returns whether
   it did. */
int sturm_narrow(sturm_bracket * b, const sturm_table * table, const mag_t width,
                 const chebarb_job_t job);

/* Sets a bracket for each index, to the options' accuracy. See sturm_verify_index for *below. */
chebarb_status sturm_find(sturm_bracket * res, slong * below, const sturm_form * form, slong first,
                          slong last, const chebarb_job_t job);
/* What the public functions start with. The form must be cleared even on failure. */
chebarb_status sturm_begin(sturm_form * form, chebarb_job_t job, chebarb_reason_t why,
                           const chebarb_eigen_t problem, slong first, slong last,
                           const arb_expr_struct * window, const chebarb_options_t opt);
/* Returns the brackets, to be given to sturm_brackets_clear, and lists them in res on success. */
sturm_bracket * sturm_list(chebarb_status * status, chebarb_spectrum_t res, const sturm_form * form,
                           slong first, slong last, const chebarb_job_t job);
void sturm_brackets_clear(sturm_bracket * b, slong len);

/* edge.c */

/* Sets the form's edge, if the end has a continuous spectrum that starts below it. */
void sturm_note_edge(sturm_form * form, const sturm_end * end);
/* Fails if the constant is proved to lie beyond the edge. */
chebarb_status sturm_verify_point(const sturm_form * form, const arb_expr_t lambda,
                                  const chebarb_job_t job);
/* Fails if the index is not proved to lie below the edge, though the edge can be shot at. It then
   sets *below to the number of indices that are. Raises *bits to what it took. */
chebarb_status sturm_verify_index(slong * bits, slong * below, const sturm_form * form, slong index,
                                  const chebarb_job_t job);

#endif

/* The bounded solutions of a linear problem next to a regular singular end; see
   doc/proofs/singular.rst. The distance from the end is xi, and theta = xi d/dxi. */

#ifndef CHEBARB_ARB_LODE_END_END_H
#define CHEBARB_ARB_LODE_END_END_H

#include "arb_lode_end/internal.h"
#include "germ/internal.h"
#include CHEBARB_ARB_HEADER(acb_mat.h)

/* Powers of xi that need not be integers are counted in this many parts of 1. */
#define END_UNIT WORD(256)

/* The end piece is at least 2^-this of the interval. */
#define END_DEPTH_LIMIT 2048

/* euler.c: the equations as C(xi) X = 0. The component of Z for y^(k) is (x - end)^k y^(k), and X
   lists (theta - k) Z, then Z, then the number 1. */

/* f times factor, which may be NULL, is added to one entry of C. */
typedef struct
{
    slong row, col;
    arb_expr_t f;
    const arb_chebfun_struct * factor;
} euler_entry;

typedef struct
{
    const arb_lode_struct * ode;
    int side; /* 0 for a, 1 for b */
    slong p;
    slong * first; /* unknown j is the components from first[j] to first[j + 1] - 1 */
    slong * level; /* by component: its k */
    euler_entry * entries;
    slong length;
    char * place; /* the end, for messages */
} euler_struct;

typedef euler_struct euler_t[1];

/* Returns 0 if some equation's highest coefficients do not behave like a power of xi. It must be
   cleared either way. */
int end_euler_init(euler_t form, const arb_lode_t ode, int side);
void end_euler_clear(euler_t form);

/* echelon.c: linear equations in exact or ball numbers, whose rank is proved. */

typedef struct
{
    slong width, rank, prec;
    germ_number * rows; /* each is `width` weights and a constant, which add up to 0 */
    slong * pivots;     /* each row has a 1 in its pivot's column, and the others a 0 */
} echelon_struct;

typedef echelon_struct echelon_t[1];

typedef enum
{
    ECHELON_NEW,
    ECHELON_IMPLIED,
    ECHELON_CONTRADICTS,
    ECHELON_UNDECIDED
} echelon_outcome;

germ_number * end_numbers_init(slong len);
void end_numbers_clear(germ_number * x, slong len);
/* res += c x. */
void end_number_addmul_si(germ_number * res, const germ_number * x, slong c, slong prec);

void end_echelon_init(echelon_t e, slong width, slong prec);
void end_echelon_clear(echelon_t e);
/* A zero row to fill in. */
germ_number * end_echelon_next(echelon_t e);
/* Compares that row with the others, and keeps it if it is new. */
echelon_outcome end_echelon_add(echelon_t e);
/* Sets column 0 to one solution, and the width - rank others to a basis of the differences. */
void end_echelon_solve(arb_mat_t res, const echelon_t e);

/* expand.c */

/* The Taylor coefficients of C up to an order. The rest of C is O(xi^(reach / END_UNIT)). */
typedef struct
{
    slong p, order, prec;
    slong reach;
    slong rough;    /* the least power in C that no polynomial has; factors do not count */
    int is_bounded; /* the equations' left sides are, whatever the right-hand sides do */
    germ_number * coeffs;
} taylor_struct;

typedef taylor_struct taylor_t[1];

void end_taylor_init(taylor_t c, const euler_t form, slong order, slong prec);
void end_taylor_clear(taylor_t c);

static inline germ_number *
end_taylor_row(const taylor_t c, slong order, slong row)
{
    return c->coeffs + (order * c->p + row) * (2 * c->p + 1);
}

/* A function of tau = xi / delta in (0, 1] that is within err tau^sigma of the polynomial. */
typedef struct
{
    arb_poly_t poly;
    mag_t err;
} series_struct;

series_struct * end_series_init(slong len);
void end_series_clear(series_struct * f, slong len);
/* Bounds a polynomial's terms from an order on, for 0 <= tau <= 1. */
void end_poly_bound(mag_t res, const arb_poly_t f, slong order);

/* The end piece: delta is this share of the interval. */
typedef struct
{
    fmpq_t lo, hi;
    arb_t delta;
    slong sigma, prec;
} span_struct;

/* Expands each entry with about len terms; returns 0 if the span is too long for that. */
int end_expand(series_struct * res, const euler_t form, const span_struct * span, slong len);

/* exponents.c */

/* A basis in which the matrix M(0) of theta Z = M Z + ... is nearly triangular, and its diagonal
   there, by decreasing real parts. None of it is trusted but that the inverse is enclosed. */
typedef struct
{
    slong p, prec;
    acb_mat_t basis, inverse;
    acb_ptr diagonal;
} frame_struct;

typedef frame_struct frame_t[1];

void end_frame_init(frame_t frame, slong p);
void end_frame_clear(frame_t frame);
/* From the p by 2p + 1 matrix C, sets M and the inverse of C's first block, or returns 0. */
int end_normal_form(arb_mat_t M, arb_mat_t inverse, const arb_mat_t C, const euler_t form,
                    slong prec);
/* For theta u = (B - s) u + w, where B is M in the frame and s is in END_UNIT, sets `gain` and
   `reach`, so that |u| <= reach (|u fixed at delta| + gain |w|). Returns how many components are
   fixed at delta, which is the number of M's eigenvalues to the right of s; or -1. */
slong end_dichotomy(mag_ptr reach, mag_ptr gain, const frame_t frame, const arb_mat_t M, slong s);

/* shape.c */

/* The admissible solutions are a polynomial of degree `order` plus O(xi^(sigma / END_UNIT)). */
typedef struct
{
    euler_t form;
    frame_t frame;
    slong order, sigma, rough;
    echelon_t jets;   /* on the polynomial's coefficients, p for each power */
    slong polynomial; /* the dimension of their solutions */
    slong fast;       /* that of the solutions whose polynomial is 0 */
} shape_struct;

typedef shape_struct shape_t[1];

/* It must be cleared even on failure. */
chebarb_status end_shape_init(shape_t shape, chebarb_reason_t why, const arb_lode_t ode, int side,
                              slong prec);
void end_shape_clear(shape_t shape);

/* conditions.c */

/* Whether a probe is a value at that end. */
int end_has_probe(const arb_lode_t ode, int side, const arb_lode_probe_struct * probe);
/* Marks the conditions that the equations and earlier conditions imply, and fails on one that they
   contradict. Afterwards the shape's jets are not those of the equations alone. */
chebarb_status end_drop_implied(char * dropped, chebarb_reason_t why, shape_t shape);

/* enclose.c */

/* Column 0 holds an admissible solution, and the others a basis of the homogeneous ones. */
typedef struct
{
    shape_t shape;
    arb_mat_t jets; /* by column, from the equations alone */
    slong columns;
    span_struct span;
    slong depth;            /* of the span, if the columns are enclosed on it, or else 0 */
    series_struct * curves; /* by column: X, without its 1 */
    arb_mat_t cut;          /* by column: Z at xi = delta */
} end_struct;

typedef end_struct end_t[1];

/* It must be cleared even on failure. */
chebarb_status end_init(end_t end, chebarb_reason_t why, const arb_lode_t ode, int side,
                        slong prec);
void end_clear(end_t end);
/* Encloses the columns on 2^-depth of the interval, by polynomials of at most len terms. Returns
   how many terms they have, or 0 if that span is too long. */
slong end_enclose(end_t end, slong depth, slong len);

/* get_model.c */

/* A derivative of an unknown in one column, up to its order, as a model on the span. */
void end_get_model(arb_chebmodel_t res, const end_t end, slong column, slong unknown,
                   slong derivative);

/* reduce.c */

/* An end's columns in terms of the state at its cut. */
typedef struct
{
    end_t end;
    arb_mat_t weights; /* a row for each column; it applies to the state followed by 1 */
} cut_struct;

/* The shares of the interval at which the cuts lie. */
void end_middle(fmpq_t lo, fmpq_t hi, cut_struct * const * cuts);
/* Sets `regular` to the problem between the cuts. cuts[side] is NULL at a regular end. Returns 0 if
   the enclosures are too wide for that. */
int end_reduce(arb_lode_t regular, cut_struct * const * cuts, const arb_lode_t ode,
               const char * dropped, slong prec);

/* attach.c */

/* Extends `middle`, a derivative of an unknown between the cuts, to the whole interval. `inner`
   holds the state between the cuts. */
void end_attach(arb_chebfun_t res, cut_struct * const * cuts, const chebarb_result_t inner,
                const arb_chebfun_t middle, slong unknown, slong derivative);

/* solve.c */

/* As a refiner, with the ends enclosed to about so many bits. */
chebarb_status end_solve(chebarb_result_t res, int * final, const arb_lode_t ode,
                         const chebarb_request_struct * request, slong bits,
                         const chebarb_job_t job);

#endif

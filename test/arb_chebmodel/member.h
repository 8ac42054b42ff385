/* Models together with a function that they hold, at the very edge of their remainders. */

#ifndef CHEBARB_TEST_MEMBER_H
#define CHEBARB_TEST_MEMBER_H

#include "chebarb/arb_chebmodel.h"
#include "test.h"

/* Products of members are exact at this precision, and references far finer than any model. */
#define MEMBER_PREC 400

typedef struct
{
    arb_chebmodel_t model;
    arb_chebpoly_t truth;
} member;

/* A polynomial with at most len coefficients that fall from size 1 by `decay` bits each, and no
   remainders. Half of them have their coefficients of one sign, so that the two norms agree. */
void member_init(member * f, flint_rand_t state, slong len, slong decay);
/* A model of the formula on [-1, 1], with its remainders dropped. */
void member_init_formula(member * f, const char * text, slong prec);
void member_clear(member * f);
/* Adds c to the model and to the truth. */
void member_shift(member * f, double c);
/* Moves the truth by about 2^-bits, and widens the model by no more than it must: a coefficient's
   radius, both remainders, or the sup-norm one. */
void member_perturb(member * f, flint_rand_t state, slong bits);
/* The same by c T_k, in both remainders. */
void member_perturb_by(member * f, double c, slong k);

/* Checks, in both norms, that the model may hold the truth. */
void check_holds(const arb_chebmodel_t f, const arb_chebpoly_t truth);
/* Checks that err, with f's radii, is at most limit. */
void check_within(const arb_chebmodel_t f, const mag_t err, double limit);
void check_equal(const arb_chebmodel_t f, const arb_chebmodel_t g);

/* The interpolant of g(p) at n + 1 nodes, widened by the last quarter of its coefficients, which
   must be below 2^-bits of its norm. */
void reference_compose(arb_chebpoly_t res, const arb_expr_t g, const arb_chebpoly_t p, slong n,
                       slong bits);
/* Checks a model of the formula g(f). */
void check_composition(const arb_chebmodel_t res, const char * g, const member * f, slong n,
                       slong bits);

/* About the l1 norm of the coefficients from start on. */
double tail_of(const arb_chebpoly_t p, slong start);

#endif

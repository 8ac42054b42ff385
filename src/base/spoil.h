/* The boundary between guess and proof. Whatever leaves a file under guess/ passes through one of
   these hooks. They do nothing, except in a build with -DCHEBARB_SPOIL, where they damage the guess
   at random; a result must then still be true or refused. See doc/trust.rst. */

#ifndef CHEBARB_SPOIL_H
#define CHEBARB_SPOIL_H

#include "base/compat.h"

/* How many guesses this process has damaged. Only the spoiled build defines it. */
slong chebarb_spoil_count(void);

#ifdef CHEBARB_SPOIL

/* A site is one use of a hook in the source. The environment variable CHEBARB_SPOIL_SEED decides
   which sites are spoiled and how badly; none is if it is unset or 0. */
#define CHEBARB_SITE __FILE__, __LINE__

void chebarb_spoil_doubles_at(double * x, slong len, const char * file, int line);
double chebarb_spoiled_double_at(double x, const char * file, int line);
void chebarb_spoil_arf_at(arf_ptr x, slong len, const char * file, int line);
void chebarb_spoil_arb_at(arb_ptr x, slong len, const char * file, int line);
void chebarb_spoil_mag_at(mag_ptr x, slong len, const char * file, int line);
slong chebarb_spoiled_si_at(slong x, slong least, slong most, const char * file, int line);

#define chebarb_spoil_doubles(x, len) chebarb_spoil_doubles_at(x, len, CHEBARB_SITE)
#define chebarb_spoil_arf(x, len) chebarb_spoil_arf_at(x, len, CHEBARB_SITE)
#define chebarb_spoil_arb(x, len) chebarb_spoil_arb_at(x, len, CHEBARB_SITE)
#define chebarb_spoil_mag(x, len) chebarb_spoil_mag_at(x, len, CHEBARB_SITE)
#define chebarb_spoiled_double(x) chebarb_spoiled_double_at(x, CHEBARB_SITE)
#define chebarb_spoiled_si(x, least, most) chebarb_spoiled_si_at(x, least, most, CHEBARB_SITE)
#define chebarb_spoiled_choice(yes) ((int) chebarb_spoiled_si((yes) != 0, 0, 1))

#else

/* Vectors, in place. Entries may become zero, huge, infinite or NaN. A ball keeps its radius. */
#define chebarb_spoil_doubles(x, len) ((void) (x), (void) (len))
#define chebarb_spoil_arf(x, len) ((void) (x), (void) (len))
#define chebarb_spoil_arb(x, len) ((void) (x), (void) (len))
#define chebarb_spoil_mag(x, len) ((void) (x), (void) (len))

/* Values. An integer that is changed stays between least and most, which are included. */
#define chebarb_spoiled_double(x) (x)
#define chebarb_spoiled_si(x, least, most) ((void) (least), (void) (most), (x))
#define chebarb_spoiled_choice(yes) ((yes) != 0)

#endif

#endif

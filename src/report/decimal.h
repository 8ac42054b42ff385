/* Numbers as exact decimals, in any locale. Every string is freed with flint_free. */

#ifndef CHEBARB_REPORT_DECIMAL_H
#define CHEBARB_REPORT_DECIMAL_H

#include "base/compat.h"
#include "chebarb/result.h"

/* A decimal has at most this many more digits than its binary mantissa has bits. A number that
   would need more is rounded further than asked, in the direction asked. */
#define CHEBARB_DECIMAL_EXTRA_DIGITS 100000
/* An enclosure's end moves by at most 2^-this of the radius. */
#define CHEBARB_DECIMAL_ENCLOSURE_BITS 3

/* The text of m 10^e. */
char * chebarb_decimal_str(const fmpz_t m, const fmpz_t e);
/* An integer with 10^res <= x, for finite x > 0: the largest, unless x is a power of ten. */
void chebarb_decimal_exponent(fmpz_t res, const mag_t x);

/* Each rounds to multiples of a power of ten that is at most `step`; a zero step asks for the exact
   value. The first sets res[i] from the midpoint of x[i], unless res is NULL, and bounds the sum of
   the errors. */
void chebarb_decimal_vec(char ** res, mag_t err, arb_srcptr x, slong len, const mag_t step);
/* rnd is ARF_RND_FLOOR, ARF_RND_CEIL or ARF_RND_NEAR. */
char * chebarb_decimal_round(const arf_t x, const mag_t step, arf_rnd_t rnd);
/* The step that leaves x the given number of significant digits. */
void chebarb_decimal_step(mag_t res, const arf_t x, slong digits);
/* The nearest decimal of so many significant digits. */
char * chebarb_decimal_near(const arf_t x, slong digits);
char * chebarb_decimal_double(double x, slong digits);
/* Exact: a decimal if there is one, and otherwise p/q. */
char * chebarb_decimal_fmpq(const fmpq_t x);
/* The ends of x, each rounded outward by at most `room`, and by little of x's radius. */
void chebarb_decimal_enclosure(char ** lo, char ** hi, const arb_t x, const mag_t room);

/* The distance from the true function to the midpoint polynomial of piece i. */
void chebarb_piece_bound(mag_t res, const chebarb_function_struct * f, slong i);

typedef struct
{
    char *start, *end; /* shares of the interval */
    char * bound;
    char ** coeffs; /* at least one */
    slong length;
    int is_narrow; /* it holds a jump */
} chebarb_printed_piece_struct;

/* A function of a result in decimals, with bounds that hold for these very decimals. */
typedef struct
{
    char *lower, *bound;
    char * outside; /* the bound outside the narrow pieces; NULL if there are none */
    chebarb_printed_piece_struct * pieces;
    slong length;
} chebarb_printed_struct;

typedef chebarb_printed_struct chebarb_printed_t[1];

/* Where f meets the tolerance or the ratio of opt, which may be NULL, so does the result. */
void chebarb_printed_init(chebarb_printed_t res, const chebarb_function_struct * f,
                          const chebarb_options_t opt);
/* The same bounds, without the text of the coefficients: each `coeffs` is NULL. */
void chebarb_printed_init_brief(chebarb_printed_t res, const chebarb_function_struct * f,
                                const chebarb_options_t opt);
void chebarb_printed_clear(chebarb_printed_t printed);
/* The same for the two bounds alone, of a polynomial that is printed exactly. */
void chebarb_printed_bounds(char ** lo, char ** hi, const mag_t lower, const mag_t bound,
                            const chebarb_options_t opt);

#endif

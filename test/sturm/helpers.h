/* Sturm-Liouville problems with known spectra. */

#ifndef CHEBARB_TEST_STURM_HELPERS_H
#define CHEBARB_TEST_STURM_HELPERS_H

#include "support/solutions.h"

/* The eigenvalue is L, and c is a constant from 1 to 3. */
typedef struct
{
    const char * text;
    const char * value; /* of the eigenvalue of index x */
    slong most;         /* the highest index to try */
} known_spectrum;

/* The last has no text. */
extern const known_spectrum known_spectra[];

/* In both, c is eighths / 8. */
void known_eigen(chebarb_eigen_t res, const char * text, slong eighths);
void known_eigenvalue(arb_t res, const known_spectrum * row, slong eighths, slong index);

#endif

/* The first line of a dump. */

#ifndef CHEBARB_CHEBPOLY_FORMAT_H
#define CHEBARB_CHEBPOLY_FORMAT_H

#define FORMAT_KIND "arb_chebpoly"
#define FORMAT_VERSION 1

#endif

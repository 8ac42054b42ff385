/* The first line of a dump. */

#ifndef CHEBARB_CHEBMODEL_FORMAT_H
#define CHEBARB_CHEBMODEL_FORMAT_H

#define FORMAT_KIND "arb_chebmodel"
#define FORMAT_VERSION 1

#endif

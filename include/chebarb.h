/* chebarb: Chebyshev approximation with proved error bounds. This includes every module. */

#ifndef CHEBARB_H
#define CHEBARB_H

#include "chebarb/base.h"
#include "chebarb/arb_expr.h"
#include "chebarb/acb_expr.h"
#include "chebarb/arb_chebpoly.h"
#include "chebarb/arb_chebmodel.h"
#include "chebarb/arb_chebfun.h"
#include "chebarb/arb_interpmodel.h"
#include "chebarb/result.h"
#include "chebarb/approx.h"
#include "chebarb/arb_perov.h"
#include "chebarb/arb_abmat.h"
#include "chebarb/arb_lode.h"
#include "chebarb/acb_lode.h"
#include "chebarb/arb_lode_galerkin.h"
#include "chebarb/arb_lode_resolvent.h"
#include "chebarb/arb_lode_picard.h"
#include "chebarb/arb_nlode.h"
#include "chebarb/eigen.h"
#include "chebarb/sturm.h"
#include "chebarb/disc.h"
#include "chebarb/problem.h"
#include "chebarb/minimax.h"
#include "chebarb/report.h"

#endif

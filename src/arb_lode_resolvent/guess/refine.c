/* Solves on one piece to any accuracy, from solves in double precision. Accuracy doubles by solving
   for the leading half of the bits, then for the residual, so most of the work is on short numbers.
 */

#include <math.h>
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/guess.h"

/* Residuals are computed to this many bits beyond what matters, besides the logarithm of the
 * length. */
#define GUARD_BITS 8

/* The bits that a solve in double gains at best. */
#define BEST_STEP 47
/* And those that it is expected to gain at worst. */
#define WORST_STEP 12

/* The job is consulted on corrections of at least this many bits. */
#define TICK_BITS 512

/* What is left to solve for: a right-hand side and a value at the starting point. */
typedef struct
{
    chebfix_struct * r;
    arb_ptr start;
} defect_struct;

typedef defect_struct defect_t[1];

struct solver
{
    piece_struct * piece;
    const chebarb_job_struct * job;
    slong p, step_bits, guard;
    const chebfix_struct * g;
    arb_srcptr t, start;
    slong size, target; /* exponents of the latest defect, and of the one sought */
    arb_ptr start_defect;
    double near_t;
    double * inverse; /* of phi at t */
    double *constant, *miss;
    chebd_struct *r, *slope;
};

typedef solver_struct solver_t[1];

/* An e with the polynomials and midpoints under 2^e; r may be NULL. */
static slong
size_of(const chebfix_struct * r, arb_srcptr start, slong p)
{
    slong e = -(CHEBFIX_MAX_EXP << 4);

    for (slong i = 0; i < p; i++)
    {
        e = FLINT_MAX(e, arf_abs_bound_lt_2exp_si(arb_midref(start + i)));
        if (r != NULL)
            e = FLINT_MAX(e, chebfix_log2(r[i].norm));
    }
    return e;
}

solver_struct *
resolvent_solver_new(piece_t piece, const chebfix_struct * g, const arb_t t, arb_srcptr start,
                     slong bits, const chebarb_job_t job)
{
    const slong p = piece->p;
    solver_struct * solver = flint_malloc(sizeof *solver);
    slong len = piece->phi->length + bits;

    for (slong i = 0; i < p && g != NULL; i++)
        len = FLINT_MAX(len, g[i].length);
    *solver = (solver_struct){.piece = piece, .job = job, .p = p, .g = g, .t = t, .start = start};
    solver->size = size_of(g, start, p);
    solver->target = solver->size - bits;
    solver->start_defect = _arb_vec_init(p);
    solver->step_bits = FLINT_MAX(
        WORST_STEP,
        BEST_STEP - (2 * piece->condition + FLINT_MAX(0, chebfix_log2_size(piece->A, p * p))) / 3);
    solver->guard = GUARD_BITS + (slong) FLINT_BIT_COUNT(len * p);
    solver->near_t = arf_get_d(arb_midref(t), ARF_RND_NEAR);
    solver->inverse = flint_malloc(2 * (p * p + p) * sizeof(double));
    solver->constant = solver->inverse + p * p;
    solver->miss = solver->constant + p;
    solver->r = chebd_vec_init(2 * p);
    solver->slope = solver->r + p;

    double * phi = solver->miss + p;

    for (slong i = 0; i < p * p; i++)
        phi[i] = resolvent_value_at(piece->phi + i, solver->near_t);
    resolvent_dmat_invert(solver->inverse, phi, p);
    return solver;
}

void
resolvent_solver_free(solver_struct * solver)
{
    flint_free(solver->inverse);
    chebd_vec_clear(solver->r, 2 * solver->p);
    _arb_vec_clear(solver->start_defect, solver->p);
    flint_free(solver);
}

slong
resolvent_solver_grid(const solver_struct * solver)
{
    const slong grid = solver->target - solver->guard;

    return chebarb_spoiled_si(grid, grid, grid + 40);
}

static void
defect_init(defect_t defect, slong p)
{
    defect->r = chebfix_vec_init(p);
    defect->start = _arb_vec_init(p);
}

static void
defect_clear(defect_t defect, slong p)
{
    chebfix_vec_clear(defect->r, p);
    _arb_vec_clear(defect->start, p);
}

/* Sets the solver's slope and constant to some solution for the right-hand side 2^-size r. */
static void
solve_equation(solver_t solver, const chebfix_struct * r, slong size, double tol)
{
    piece_struct * piece = solver->piece;
    slong len = 0;

    for (slong i = 0; i < solver->p; i++)
    {
        chebd_resize(solver->r + i, r != NULL ? r[i].length : 0);
        if (r != NULL)
            chebfix_get_doubles(solver->r[i].c, r + i, -size);
        chebd_chop(solver->r + i, tol);
        len += solver->r[i].length;
        solver->slope[i].length = 0;
        solver->slope[i].err = 0;
        solver->constant[i] = 0;
    }
    if (len == 0)
        return;
    if (piece->band->p == 0)
        resolvent_band_factor(piece->band, piece->double_L, piece->double_A, solver->p,
                              piece->phi->length, WORD_MAX / solver->p, NULL);
    resolvent_band_solve(solver->slope, solver->constant, piece->band, solver->r,
                         tol / (double) piece->band->height);
}

/* Adds the homogeneous solution that makes the value at t equal to 2^-size start. */
static void
meet_start(solver_t solver, arb_srcptr start, slong size)
{
    const piece_struct * piece = solver->piece;
    const slong p = solver->p;
    arf_t value;

    arf_init(value);
    for (slong i = 0; i < p; i++)
    {
        arf_mul_2exp_si(value, arb_midref(start + i), -size);
        chebd_primitive(solver->r, solver->slope + i, solver->constant[i]);
        solver->miss[i] =
            arf_get_d(value, ARF_RND_NEAR) - resolvent_value_at(solver->r, solver->near_t);
    }
    arf_clear(value);
    for (slong j = 0; j < p; j++)
    {
        double weight = 0;

        for (slong i = 0; i < p; i++)
            weight += solver->inverse[j * p + i] * solver->miss[i];
        for (slong i = 0; i < p; i++)
        {
            resolvent_axpy(solver->slope + i, piece->phi_slope + i * p + j, weight);
            solver->constant[i] +=
                piece->phi[i * p + j].length > 0 ? weight * piece->phi[i * p + j].c[0] : 0;
        }
    }
}

static void
solve_in_double(curve_t y, solver_t solver, const chebfix_struct * r, arb_srcptr start, slong size,
                slong target)
{
    const double tol = ldexp(1, (int) (target - size) - 4) / (double) solver->p;

    solve_equation(solver, r, size, tol);
    meet_start(solver, start, size);
    for (slong i = 0; i < solver->p; i++)
    {
        chebd_chop(solver->slope + i, tol);
        chebarb_spoil_doubles(solver->slope[i].c, solver->slope[i].length);
        chebarb_spoil_doubles(solver->constant + i, 1);
        chebfix_set_doubles(y->slope + i, solver->slope[i].c, solver->slope[i].length, size);
        chebfix_set_doubles(y->value + i, solver->constant + i, 1, size);
    }
}

/* What y leaves of the starting value. */
static void
miss_start(arb_ptr res, const curve_t y, const solver_t solver, const chebfix_struct * r,
           arb_srcptr start, slong grid)
{
    const slong prec = 32 + FLINT_MAX(0, FLINT_MAX(chebfix_log2_size(y->value, solver->p),
                                                   size_of(r, start, solver->p)) -
                                             grid);

    for (slong i = 0; i < solver->p; i++)
    {
        chebfix_evaluate(res + i, y->value + i, solver->t, prec);
        arb_sub(res + i, start + i, res + i, prec);
    }
}

static chebarb_status
check_limits(const curve_t y, const solver_t solver, slong bits)
{
    const chebarb_job_struct * job = solver->job;
    double size = 0;
    slong len = 0;

    for (slong i = 0; i < solver->p; i++)
    {
        len = FLINT_MAX(len, y->slope[i].length);
        size += (double) y->slope[i].length * (double) bits;
    }
    if (size > SOLUTION_SIZE_LIMIT)
        return chebarb_fail(
            job->why, CHEBARB_CAUSE_LIMIT,
            "degree %ld at %ld bits passes the limit on memory; ask for less accuracy", (long) len,
            (long) bits);
    if (chebarb_job_afford(job, "refining", size / 8))
        return CHEBARB_UNPROVED;
    return bits < TICK_BITS ? CHEBARB_SUCCESS : chebarb_job_tick(job, "refining", 0, 0);
}

static chebarb_status add_correction(curve_t y, solver_t solver, const chebfix_struct * r,
                                     arb_srcptr start, slong target);

/* Sets y so that its defect is about 2^target. */
static chebarb_status
guess(curve_t y, solver_t solver, const chebfix_struct * r, arb_srcptr start, slong target)
{
    const slong p = solver->p, size = size_of(r, start, p);
    const slong steps = (size - target + solver->step_bits - 1) / solver->step_bits;

    if (steps <= 1)
    {
        solve_in_double(y, solver, r, start, size, FLINT_MIN(target, size));
        return CHEBARB_SUCCESS;
    }

    chebarb_status status = guess(y, solver, r, start, size - steps / 2 * solver->step_bits);
    defect_t defect;

    if (status == CHEBARB_SUCCESS)
        status = check_limits(y, solver, size - target);
    if (status != CHEBARB_SUCCESS)
        return status;
    defect_init(defect, p);
    resolvent_residual(defect->r, y, solver->piece, r, target - solver->guard, 0);
    miss_start(defect->start, y, solver, r, start, target - solver->guard);
    if (size_of(defect->r, defect->start, p) < size)
        status = add_correction(y, solver, defect->r, defect->start, target);
    defect_clear(defect, p);
    return status;
}

static chebarb_status
add_correction(curve_t y, solver_t solver, const chebfix_struct * r, arb_srcptr start, slong target)
{
    const slong grid = target - 2 * solver->guard - FLINT_BITS;
    curve_t step;

    resolvent_curve_init(step, solver->p);

    const chebarb_status status = guess(step, solver, r, start, target);

    for (slong i = 0; i < solver->p; i++)
    {
        chebfix_keep_constant(y->value + i);
        chebfix_keep_constant(step->value + i);
        chebfix_add(y->value + i, step->value + i, 1, grid);
        chebfix_add(y->slope + i, step->slope + i, 1, grid);
    }
    resolvent_curve_clear(step, solver->p);
    return status;
}

chebarb_status
resolvent_guess_solution(curve_t y, solver_struct * solver)
{
    return guess(y, solver, solver->g, solver->start, solver->target);
}

int
resolvent_wants_correction(solver_struct * solver, const curve_t y, const chebfix_struct * r)
{
    const slong before = solver->size;

    miss_start(solver->start_defect, y, solver, solver->g, solver->start,
               resolvent_solver_grid(solver));
    solver->size = size_of(r, solver->start_defect, solver->p);
    return solver->size > solver->target + GUARD_BITS / 2 && solver->size < before &&
           chebarb_spoiled_choice(1);
}

chebarb_status
resolvent_guess_correction(curve_t y, solver_struct * solver, const chebfix_struct * r)
{
    return add_correction(y, solver, r, solver->start_defect, solver->target);
}

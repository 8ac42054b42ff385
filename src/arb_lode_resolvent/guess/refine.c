/* Solves on one piece to any accuracy, from solves in double precision. Accuracy doubles by solving
   for the leading half of the bits, then for the residual, so most of the work is on short numbers.
 */

#include <math.h>
#include "arb_lode_resolvent/guess/decouple.h"
#include "arb_lode_resolvent/guess/guess.h"

/* Residuals are computed to this many bits beyond what matters, besides the logarithm of the
 * length. */
#define GUARD_BITS 8

/* The bits that a solve in double gains at best. */
#define BEST_STEP 47
/* And those that it is expected to gain at worst. */
#define WORST_STEP 12

/* A stiff piece on which the defect stays this many bits over the target is given up. */
#define FAILURE_BITS 12
/* A fast mode that starts this many bits over a defect is a layer, and no part of a correction. */
#define LAYER_BITS 8

#define NO_DEFECT (-(CHEBFIX_MAX_EXP << 4))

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
    double *constant, *miss;
    chebd_struct *r, *slope;

    /* On a stiff piece, starting values are those of u, and only the slow ones must be met. A row
       of the residual counts by its gain, 2^weight. */
    slong held;
    double * accuracy; /* that each component needs, for a residual of size 1 */
    slong * weight;
    arb_ptr coordinates, own_start; /* the inverse of phi(t), and `start` times it */
    chebd_ctx_t ctx;
};

typedef solver_struct solver_t[1];

/* An e with the weighted polynomials and the midpoints under 2^e; r may be NULL. */
static slong
size_of(const solver_t solver, const chebfix_struct * r, arb_srcptr start)
{
    slong e = NO_DEFECT;

    for (slong i = 0; i < solver->p; i++)
    {
        if (i < solver->held)
            e = FLINT_MAX(e, arf_abs_bound_lt_2exp_si(arb_midref(start + i)));
        if (r != NULL)
            e = FLINT_MAX(e, chebfix_log2(r[i].norm) + solver->weight[i]);
    }
    return e;
}

/* The bits that a solve in double is expected to gain, with coefficients of size 2^size. */
static slong
plain_step(const piece_t piece, slong size)
{
    return BEST_STEP - (2 * piece->condition + FLINT_MAX(0, size)) / 3;
}

/* res += sign times the coordinates u of a state. */
static void
add_coordinates(arb_ptr res, const solver_t solver, int sign, arb_srcptr state, slong prec)
{
    for (slong i = 0; i < solver->p; i++)
        arb_dot(res + i, res + i, sign < 0, solver->coordinates + i * solver->p, 1, state, 1,
                solver->p, prec);
}

static void
prepare_stiff(solver_t solver, slong bits)
{
    const piece_struct * piece = solver->piece;
    const slong p = solver->p;
    const double * inverse = resolvent_invert_phi(solver->piece, solver->near_t);
    arb_ptr centre = _arb_vec_init(p);

    solver->coordinates = _arb_vec_init(p * p + p);
    solver->own_start = solver->coordinates + p * p;
    for (slong i = 0; i < p * p; i++)
        arb_set_d(solver->coordinates + i, isfinite(inverse[i]) ? inverse[i] : 0);
    for (slong j = 0; j < p; j++)
    {
        slong gain = -CHEBD_HUGE_EXP / 2;

        for (slong i = 0; i < p; i++)
            gain = FLINT_MAX(gain, chebfix_log2(piece->value_gain + i * p + j));
        solver->weight[j] = FLINT_MIN(gain, 0);
        arb_get_mid_arb(centre + j, solver->start + j);
    }
    add_coordinates(solver->own_start, solver, 1, centre, bits + WORD(2) * FLINT_BITS);
    solver->start = solver->own_start;
    solver->step_bits = FLINT_MIN(piece->contraction, BEST_STEP);
    if (solver->held > 0)
        solver->step_bits = FLINT_MIN(solver->step_bits, plain_step(piece->stiff->blocks->own, 0));
    for (slong j = 0; j < p; j++)
    {
        slong effect = 0;

        for (slong i = 0; i < p; i++)
            effect = FLINT_MAX(effect, solver->weight[i] + chebfix_log2(piece->A[i * p + j].norm));
        solver->accuracy[j] = ldexp(1, (int) -effect);
    }
    _arb_vec_clear(centre, p);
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
    solver->start_defect = _arb_vec_init(p);
    solver->guard = GUARD_BITS + (slong) FLINT_BIT_COUNT(len * p);
    solver->near_t = arf_get_d(arb_midref(t), ARF_RND_NEAR);
    solver->constant = flint_malloc(3 * p * sizeof(double));
    solver->accuracy = solver->constant + 2 * p;
    solver->miss = solver->constant + p;
    solver->r = chebd_vec_init(2 * p);
    solver->slope = solver->r + p;
    solver->held = resolvent_stiff_slow_size(piece);
    solver->weight = flint_calloc(p, sizeof(slong));
    chebd_ctx_init(solver->ctx);

    if (piece->stiff != NULL)
        prepare_stiff(solver, bits);
    else
        solver->step_bits = plain_step(piece, chebfix_log2_size(piece->A, p * p));
    solver->step_bits = FLINT_MAX(solver->step_bits, WORST_STEP);
    solver->size = size_of(solver, g, solver->start);
    solver->target = solver->size - bits;
    return solver;
}

void
resolvent_solver_free(solver_struct * solver)
{
    flint_free(solver->constant);
    flint_free(solver->weight);
    chebd_vec_clear(solver->r, 2 * solver->p);
    _arb_vec_clear(solver->start_defect, solver->p);
    if (solver->coordinates != NULL)
        _arb_vec_clear(solver->coordinates, solver->p * (solver->p + 1));
    chebd_ctx_clear(solver->ctx);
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

/* Sets the solver's r and miss to 2^-size times the right-hand side and the starting value. */
static void
round_defect(solver_t solver, const chebfix_struct * r, arb_srcptr start, slong size)
{
    arf_t value;

    arf_init(value);
    for (slong i = 0; i < solver->p; i++)
    {
        chebd_resize(solver->r + i, r != NULL ? r[i].length : 0);
        solver->r[i].err = 0;
        if (r != NULL)
            chebfix_get_doubles(solver->r[i].c, r + i, -size);
        arf_mul_2exp_si(value, arb_midref(start + i), -size);
        solver->miss[i] =
            arf_cmpabs_2exp_si(value, LAYER_BITS) < 0 ? arf_get_d(value, ARF_RND_NEAR) : 0;
    }
    arf_clear(value);
}

static void
solve_in_double(curve_t y, solver_t solver, const chebfix_struct * r, arb_srcptr start, slong size,
                slong target)
{
    const double tol = ldexp(1, (int) (target - size) - 4) / (double) solver->p;
    const int stiff = solver->piece->stiff != NULL;

    round_defect(solver, r, start, size);
    if (stiff)
        resolvent_smooth_solve(solver->slope, solver->constant, solver->piece, solver->r,
                               solver->near_t, solver->miss, tol, solver->accuracy, solver->ctx);
    else
        resolvent_plain_solve(solver->slope, solver->constant, solver->piece, solver->r,
                              solver->near_t, solver->miss, tol);
    for (slong i = 0; i < solver->p; i++)
    {
        chebd_chop(solver->slope + i, stiff ? tol * solver->accuracy[i] : tol);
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
                                                   size_of(solver, r, start)) -
                                             grid);

    for (slong i = 0; i < solver->p; i++)
        chebfix_evaluate(res + i, y->value + i, solver->t, prec);
    if (solver->coordinates == NULL)
    {
        _arb_vec_sub(res, start, res, solver->p, prec);
        return;
    }

    arb_ptr state = _arb_vec_init(solver->p);

    for (slong i = 0; i < solver->p; i++)
    {
        arb_get_mid_arb(state + i, res + i);
        arb_get_mid_arb(res + i, start + i);
    }
    add_coordinates(res, solver, -1, state, prec + FLINT_BITS);
    _arb_vec_clear(state, solver->p);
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
    const slong p = solver->p, size = size_of(solver, r, start);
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
    if (size_of(solver, defect->r, defect->start) < size)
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
    solver->size = size_of(solver, r, solver->start_defect);
    if (solver->piece->stiff != NULL && solver->size >= before && before > NO_DEFECT)
        solver->piece->stiff->failed |= solver->size > solver->target + FAILURE_BITS;
    return solver->size > solver->target + GUARD_BITS / 2 && solver->size < before &&
           chebarb_spoiled_choice(1);
}

chebarb_status
resolvent_guess_correction(curve_t y, solver_struct * solver, const chebfix_struct * r)
{
    return add_correction(y, solver, r, solver->start_defect, solver->target);
}

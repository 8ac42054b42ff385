/* Few coefficients on several pieces. Runs of fine's pieces are first halved until one short
   polynomial seems to fit each, then joined while that saves enough, and last proved; a run
   whose proof fails is halved again. */

#include "fit/internal.h"

/* Two runs are joined only if that saves one in so many of their coefficients. Long oscillating
   pieces save less, and are dearer to prove and to evaluate when joined. */
#define LEAST_SAVING 16
/* Under an elastic goal, a piece's error may always pass its noise by 2^-this of that. */
#define ELASTIC_BITS 4

/* Fine's pieces from first to last - 1, and one model for them. */
typedef struct
{
    slong first, last;
    enum
    {
        RUN_OPEN,
        RUN_GUESSED,
        RUN_PROVED,
        RUN_FAILED,
        RUN_ABSORBED
    } stage;
    arb_chebmodel_t model;
    mag_t lower;
} run;

typedef struct
{
    const arb_chebfun_struct * fine;
    const arb_chebfun_struct * marked; /* has the jumps, which no run crosses */
    const chebarb_goal_struct * goal;
    run * runs;
    slong length;
    int proving;
    slong stride; /* of the runs that are being joined */
} partition;

static void
run_init(run * r, slong first, slong last)
{
    *r = (run){.first = first, .last = last, .stage = RUN_OPEN};
    arb_chebmodel_init(r->model);
    mag_init(r->lower);
}

static void
run_clear(run * r)
{
    arb_chebmodel_clear(r->model);
    mag_clear(r->lower);
}

/* The tolerance for one of fine's pieces on its own. */
static void
piece_tolerance(mag_t res, const arb_chebmodel_t piece, const chebarb_goal_t goal)
{
    mag_t margin;

    mag_init(margin);
    mag_zero(res);
    if (goal->elastic)
        arb_chebfun_piece_bound(res, piece);
    mag_mul_2exp_si(margin, res, -ELASTIC_BITS);
    mag_add(res, res, margin);
    mag_max(res, res, goal->tol);
    mag_clear(margin);
}

/* Whether runs end at the start of fine's piece i, as they must at either end of a jump. */
static int
is_cut(const partition * work, slong i)
{
    const fmpq * share = work->fine->breaks + i;
    const slong k = arb_chebfun_first_jump(work->marked, share);

    return (k < work->marked->num_jumps && fmpq_cmp(work->marked->jumps[k].lo, share) <= 0) ||
           chebarb_fit_is_rough(work->fine, i, work->goal);
}

/* On a narrow piece, a constant does as well as any polynomial. */
static void
keep_range(arb_chebmodel_t res, const arb_chebmodel_t f, slong prec)
{
    arb_t range;

    arb_init(range);
    mag_one(arb_radref(range));
    arb_chebmodel_evaluate(range, f, range, prec);
    arb_chebfun_set_range(res, range);
    arb_clear(range);
}

static void
advance_run(slong i, void * param)
{
    const partition * work = param;
    const chebarb_goal_struct * goal = work->goal;
    run * r = work->runs + i;
    arb_chebfun_struct f = arb_chebfun_view(work->fine, r->first, r->last);

    if (r->stage == RUN_OPEN && arb_chebfun_jump_over(work->marked, f.breaks, f.breaks + f.length))
    {
        keep_range(r->model, f.pieces, goal->prec);
        r->stage = RUN_PROVED;
    }
    if (r->stage == RUN_OPEN && f.length == 1)
    {
        chebarb_goal_struct own = *goal;

        mag_init(own.tol);
        piece_tolerance(own.tol, f.pieces, goal);
        chebarb_truncate(r->model, r->lower, f.pieces, &own);
        mag_clear(own.tol);
        r->stage = RUN_PROVED;
    }
    if (r->stage == RUN_OPEN)
    {
        slong len = chebarb_fit_short_length(&f, goal);

        r->stage =
            chebarb_fit_guess(r->model->poly, &f, len / 2, len, goal) ? RUN_GUESSED : RUN_FAILED;
    }
    if (r->stage == RUN_GUESSED && work->proving)
    {
        arb_chebfun_certify(r->model, r->lower, &f, goal->ratio, goal->prec);
        r->stage = mag_cmp(r->model->err_sup, goal->tol) <= 0 ? RUN_PROVED : RUN_FAILED;
    }
}

/* Halves the failed runs and drops the absorbed ones; returns the number halved. */
static slong
rearrange(partition * work)
{
    run * runs = flint_malloc(2 * work->length * sizeof *runs);
    slong n = 0, halved = 0;

    for (run * r = work->runs; r < work->runs + work->length; r++)
    {
        if (r->stage == RUN_FAILED)
        {
            run_init(runs + n++, r->first, (r->first + r->last) / 2);
            run_init(runs + n++, (r->first + r->last) / 2, r->last);
            halved++;
        }
        if (r->stage == RUN_FAILED || r->stage == RUN_ABSORBED)
            run_clear(r);
        else
            runs[n++] = *r;
    }
    flint_free(work->runs);
    work->runs = runs;
    work->length = n;
    return halved;
}

static chebarb_status
settle(partition * work, const chebarb_job_t job)
{
    chebarb_status status;

    do
    {
        status = chebarb_job_tick(job, "choosing the pieces", work->length, 0);
        if (!status)
            chebarb_parallel_for(advance_run, work, work->length);
    } while (!status && rearrange(work) > 0);
    return status;
}

/* Tries to join the two runs that meet in the middle of the i-th block of twice the stride. */
static void
join_runs(slong i, void * param)
{
    const partition * work = param;
    run *right = work->runs + (2 * i + 1) * work->stride, *left = right - 1;

    if (is_cut(work, right->first))
        return;
    while (left->stage == RUN_ABSORBED)
        left--;

    arb_chebfun_struct f = arb_chebfun_view(work->fine, left->first, right->last);
    slong l = FLINT_MAX(1, left->model->poly->length), r = FLINT_MAX(1, right->model->poly->length);

    if (chebarb_fit_guess(left->model->poly, &f, FLINT_MAX(l, r),
                          l + r - 1 - (l + r) / LEAST_SAVING, work->goal))
    {
        left->last = right->last;
        left->stage = RUN_GUESSED;
        right->stage = RUN_ABSORBED;
    }
}

static chebarb_status
join_neighbours(partition * work, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    for (work->stride = 1; !status && work->stride < work->length; work->stride *= 2)
    {
        chebarb_parallel_for(join_runs, work,
                             (work->length + work->stride - 1) / (2 * work->stride));
        status = chebarb_job_tick(job, "joining the pieces", work->stride, work->length);
    }
    rearrange(work);
    return status;
}

static chebarb_status
fit_to_tolerance(chebarb_function_struct * f, const arb_chebfun_t fine, const chebarb_goal_t goal,
                 const chebarb_job_t job)
{
    partition work = {fine, f->fine, goal, .runs = flint_malloc(fine->length * sizeof(run))};

    for (slong first = 0, last = 1; last <= fine->length; last++)
        if (last == fine->length || is_cut(&work, last))
        {
            run_init(work.runs + work.length++, first, last);
            first = last;
        }

    chebarb_status status = settle(&work, job);

    if (!status)
        status = join_neighbours(&work, job);
    work.proving = 1;
    if (!status)
        status = settle(&work, job);
    arb_chebfun_reset(f->fun, fine->a, fine->b);
    mag_zero(f->lower);
    for (run * r = work.runs; r < work.runs + work.length; r++)
    {
        arb_chebmodel_swap(arb_chebfun_append(f->fun, fine->breaks + r->last), r->model);
        mag_max(f->lower, f->lower, r->lower);
        run_clear(r);
    }
    for (slong k = 0; k < f->fine->num_jumps; k++)
        arb_chebfun_copy_jump(f->fun, f->fine->jumps + k);
    flint_free(work.runs);
    return status;
}

/* Whether the piece needs too many coefficients. */
static int
is_long(const arb_chebmodel_t piece, const chebarb_goal_t goal)
{
    mag_t room, noise;

    mag_init(room);
    mag_init(noise);
    piece_tolerance(room, piece, goal);
    arb_chebfun_piece_bound(noise, piece);

    const int is_narrow = mag_cmp(noise, room) > 0;

    mag_sub_lower(room, room, noise);

    const int res = !is_narrow && arb_chebfun_chop_length(piece->poly, room) > goal->len;

    mag_clear(room);
    mag_clear(noise);
    return res;
}

/* Sets res to f with each long piece halved, if there is any. */
static int
halve_long_pieces(arb_chebfun_t res, const arb_chebfun_t f, const chebarb_goal_t goal)
{
    slong alloc = 2 * f->length + 1, count = 0;
    fmpq * cuts = _fmpq_vec_init(alloc);

    for (slong i = 0; i < f->length; i++)
    {
        if (is_long(f->pieces + i, goal))
        {
            fmpq_add(cuts + ++count, f->breaks + i, f->breaks + i + 1);
            fmpq_div_2exp(cuts + count, cuts + count, 1);
        }
        fmpq_set(cuts + ++count, f->breaks + i + 1);
    }

    int halved = count > f->length;

    if (halved)
    {
        arb_chebfun_cells_t cells;

        arb_chebfun_cells_init(cells, f, cuts, count, goal->prec);
        arb_chebfun_reset(res, f->a, f->b);
        arb_chebfun_take_cells(res, cells);
        arb_chebfun_cells_clear(cells);
    }
    _fmpq_vec_clear(cuts, alloc);
    return halved;
}

static chebarb_status
too_many_pieces(const chebarb_goal_t goal, const chebarb_job_t job)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the tolerance needs more than %ld pieces of degree %ld; raise the degree, "
                        "the tolerance or the limit on the pieces",
                        (long) job->opt->max_pieces, (long) goal->len - 1);
}

static chebarb_status
fit_under_degree(chebarb_function_struct * f, const chebarb_goal_t goal, const chebarb_job_t job)
{
    const arb_chebfun_struct * fine = f->fine;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebfun_t halved;

    arb_chebfun_init(halved);
    while (!status && arb_chebfun_degree(fine) >= goal->len &&
           halve_long_pieces(halved, fine, goal))
    {
        fine = halved;
        status = fine->length > job->opt->max_pieces
                     ? too_many_pieces(goal, job)
                     : chebarb_job_tick(job, "halving the pieces", fine->length, 0);
    }
    if (!status)
        status = fit_to_tolerance(f, fine, goal, job);
    arb_chebfun_clear(halved);
    return status;
}

/* The largest error of a long piece that is cut to the goal's length. */
static void
worst_cut(mag_t res, const arb_chebfun_t f, const chebarb_goal_t goal)
{
    mag_t error, noise;

    mag_init(error);
    mag_init(noise);
    mag_zero(res);
    for (slong i = 0; i < f->length; i++)
    {
        if (!is_long(f->pieces + i, goal))
            continue;
        arb_chebfun_tail_l1(error, f->pieces[i].poly, goal->len);
        arb_chebfun_piece_bound(noise, f->pieces + i);
        mag_add(error, error, noise);
        mag_max(res, res, error);
    }
    mag_clear(error);
    mag_clear(noise);
}

/* Halves the worst pieces first, so that the errors are level if the limit on the pieces comes
   before the tolerance. One halving divides an error by about 2^len. */
static chebarb_status
fit_under_limit(chebarb_function_struct * f, const chebarb_goal_t goal, const chebarb_job_t job)
{
    const arb_chebfun_struct * fine = f->fine;
    chebarb_status status = CHEBARB_SUCCESS;
    chebarb_goal_struct stage = *goal;
    arb_chebfun_t halved, next;
    mag_t worst;

    arb_chebfun_init(halved);
    arb_chebfun_init(next);
    mag_init(worst);
    mag_init(stage.tol);
    do
    {
        worst_cut(worst, fine, goal);
        mag_mul_2exp_si(stage.tol, worst, -goal->len);
        mag_max(stage.tol, stage.tol, goal->tol);
        if (!halve_long_pieces(next, fine, &stage) || next->length > job->opt->max_pieces)
            break;
        arb_chebfun_swap(halved, next);
        fine = halved;
    } while (!(status = chebarb_job_tick(job, "halving the pieces", fine->length, 0)));
    arb_chebfun_clear(next);
    mag_mul_2exp_si(stage.tol, worst, -16);
    mag_add(worst, worst, stage.tol);
    mag_max(stage.tol, worst, goal->tol);
    if (!status)
        status = fit_to_tolerance(f, fine, &stage, job);
    arb_chebfun_clear(halved);
    mag_clear(worst);
    mag_clear(stage.tol);
    return status;
}

chebarb_status
chebarb_fit_pieces(chebarb_function_struct * f, const chebarb_goal_t goal, const chebarb_job_t job)
{
    return goal->elastic ? fit_under_limit(f, goal, job) : fit_under_degree(f, goal, job);
}

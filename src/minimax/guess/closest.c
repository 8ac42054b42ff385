/* The closest vector of a lattice of polynomials, in the largest error on the grid. The basis is
   reduced, and Babai's nearest plane gives a first vector, as in Brisebarre and Chevillard,
   "Efficient polynomial L-infinity approximations", 2007. A branch-and-bound search then rounds one
   coordinate of that basis at a time, with a minimax refit of the others. */

#include <math.h>
#include <string.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_lll.h>
#include "minimax/guess/exchange.h"

/* A larger basis is neither reduced nor searched. */
#define MAX_REDUCED 64
/* The shortest Gram-Schmidt vector has this many bits as an integer. */
#define INTEGER_BITS 20
/* The multiplications of one search, for each coefficient. */
#define WORK_A_COEFFICIENT 4e6
/* A search is repeated on a sharper grid if its result was this much worse than it looked. */
#define DECEIVED 1.003
#define SEARCHES 3

/* The vectors sum_j z_j basis[j], for integer z. Row j of `moves` counts the steps that basis[j]
   makes in each coefficient; in the grid's coordinates, basis = axes triangle. */
typedef struct
{
    minimax_grid_struct * grid;
    const fmpq * steps;
    slong n, prec;
    fmpz_mat_t moves;
    arb_mat_t axes, triangle;
} lattice;

/* Column j is basis[j] in the grid's coordinates. */
static void
set_vectors(arb_mat_t res, const lattice * lat)
{
    arb_mat_t moves;

    arb_mat_init(moves, lat->n, lat->n);
    for (slong i = 0; i < lat->n; i++)
        for (slong j = 0; j < lat->n; j++)
        {
            arb_ptr entry = arb_mat_entry(moves, i, j);

            arb_set_fmpq(entry, lat->steps + i, lat->prec);
            arb_mul_fmpz(entry, entry, fmpz_mat_entry(lat->moves, j, i), lat->prec);
            arb_mul_2exp_si(entry, entry, -lat->grid->unit);
        }
    arb_mat_approx_mul(res, lat->grid->factor, moves, lat->prec);
    arb_mat_clear(moves);
}

/* The highest power comes first: its steps tend to be the shortest. */
static void
reduce(lattice * lat)
{
    const slong n = lat->n;
    slong unit = CHEBARB_MINIMAX_UNLIMITED, top = -unit;
    fmpz_mat_t integers;
    fmpz_lll_t context;

    for (slong j = 0; j < n; j++)
        fmpz_one(fmpz_mat_entry(lat->moves, j, n - 1 - j));
    set_vectors(lat->axes, lat);
    for (slong i = 0; i < n; i++)
    {
        const slong size =
            arf_abs_bound_lt_2exp_si(arb_midref(arb_mat_entry(lat->axes, i, n - 1 - i)));

        unit = FLINT_MIN(unit, size - INTEGER_BITS);
        top = FLINT_MAX(top, size);
    }
    lat->prec += top - unit;
    if (n > MAX_REDUCED)
        return;
    fmpz_mat_init(integers, n, n);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            arf_get_fmpz_fixed_si(fmpz_mat_entry(integers, j, i),
                                  arb_midref(arb_mat_entry(lat->axes, i, j)), unit);
    fmpz_lll_context_init_default(context);
    if (fmpz_lll_d(integers, lat->moves, context) == -1)
        fmpz_lll(integers, lat->moves, context);
    set_vectors(lat->axes, lat);
    fmpz_mat_clear(integers);
}

static void
move(fmpq * coeffs, const lattice * lat, slong j, const fmpz_t times)
{
    fmpq_t change;

    fmpq_init(change);
    for (slong i = 0; !fmpz_is_zero(times) && i < lat->n; i++)
    {
        fmpq_mul_fmpz(change, lat->steps + i, fmpz_mat_entry(lat->moves, j, i));
        fmpq_mul_fmpz(change, change, times);
        fmpq_add(coeffs + i, coeffs + i, change);
    }
    fmpq_clear(change);
}

static void
nearest_plane(fmpq * coeffs, const lattice * lat, arb_srcptr best)
{
    const slong n = lat->n, prec = lat->prec;
    arb_ptr target = _arb_vec_init(2 * n), z = target + n;
    fmpz_t times;

    fmpz_init(times);
    for (slong i = 0; i < n; i++)
    {
        arb_approx_dot(target + i, NULL, 0, arb_mat_entry(lat->grid->factor, i, i), 1, best + i, 1,
                       n - i, prec);
        arb_mul_2exp_si(target + i, target + i, -lat->grid->unit);
        for (slong j = 0; j < n; j++)
            arb_addmul(z + j, target + i, arb_mat_entry(lat->axes, i, j), prec);
        fmpq_zero(coeffs + i);
    }
    for (slong j = n - 1; j >= 0; j--)
    {
        arb_srcptr diagonal = arb_mat_entry(lat->triangle, j, j);

        arb_approx_dot(z + j, z + j, 1, diagonal + 1, 1, z + j + 1, 1, n - 1 - j, prec);
        arb_div(z + j, z + j, diagonal, prec);
        arf_get_fmpz(times, arb_midref(z + j), ARF_RND_NEAR);
        arb_set_fmpz(z + j, times);
        move(coeffs, lat, j, times);
    }
    _arb_vec_clear(target, 2 * n);
    fmpz_clear(times);
}

/* Each array has one row for each number of coordinates that are still free. */
typedef struct
{
    slong n, count;
    double *rows, *triangle; /* the axes on the grid; the basis in the axes */
    double *residuals, *fits, *z, *best_z;
    slong * references;
    double best, work, budget;
} tree;

static minimax_table
subproblem(const tree * t, slong free)
{
    return (minimax_table){t->rows, t->residuals + free * t->count, t->count, t->n, free};
}

/* Fixes coordinate k, which leaves k free, and returns the least error that these allow. */
static double
branch(tree * t, slong k, double z)
{
    const minimax_table parent = subproblem(t, k + 1), child = subproblem(t, k);
    double * y = t->fits + k * t->n;
    slong * reference = t->references + k * (t->n + 1);

    t->z[k] = z;
    for (slong j = 0; j <= k; j++)
        y[j] = z * t->triangle[j * t->n + k];
    minimax_table_errors(t->residuals + k * t->count, &parent, y);
    t->work += (double) (t->count * (k + 3));
    memcpy(reference, reference + t->n + 1, (k + 2) * sizeof *reference);
    return minimax_simplex(y, reference, &t->work, &child, k + 2, t->best);
}

/* Rounds the free coordinates of the fit by the nearest plane, and keeps a better vector. */
static void
complete(tree * t, slong free)
{
    const minimax_table table = subproblem(t, free);
    double * y = t->z + t->n;

    for (slong j = free - 1; j >= 0; j--)
    {
        const double * row = t->triangle + j * t->n;

        y[j] = 0;
        for (slong m = j + 1; m < free; m++)
            y[j] += row[m] * t->z[m];
        t->z[j] = rint((t->fits[free * t->n + j] - y[j]) / row[j]);
        y[j] += row[j] * t->z[j];
    }

    const double error = minimax_table_errors(t->residuals + (t->n + 1) * t->count, &table, y);

    t->work += (double) (t->count * (free + 2));
    if (error < t->best)
    {
        t->best = error;
        memcpy(t->best_z, t->z, t->n * sizeof *t->z);
    }
}

static int
is_promising(const tree * t, double level)
{
    return level * (1 + MINIMAX_ROUNDING_SLACK) < t->best && t->work < t->budget;
}

/* The least error is convex in a coordinate, so each side ends at its first hopeless value. The
   search strays from the nearest value at most `strays` times; returns whether that cut it short.
 */
static int
descend(tree * t, slong free, double level, slong strays)
{
    const slong k = free - 1;
    int cut = 0;

    complete(t, free);
    if (free == 0)
        return 0;

    const double real = t->fits[free * t->n + k] / t->triangle[k * t->n + k];
    double next[2] = {floor(real), floor(real) + 1};

    for (slong tried = 0; is_promising(t, level) && (isfinite(next[0]) || isfinite(next[1]));)
    {
        const int up = next[1] - real < real - next[0];

        if (tried > strays)
            return 1;

        const double least = branch(t, k, next[up]);

        next[up] += (up ? 1.0 : -1.0) * (is_promising(t, least) ? 1.0 : INFINITY);
        if (is_promising(t, least))
            cut |= descend(t, k, least, strays - tried++);
    }
    return cut;
}

static void
tree_init(tree * t, const lattice * lat)
{
    const minimax_grid_struct * grid = lat->grid;
    const slong n = lat->n, count = grid->count;

    *t = (tree){.n = n, .count = count, .budget = WORK_A_COEFFICIENT * (double) n};
    t->rows = flint_calloc((2 * n + 2) * count + (2 * n + 4) * n, sizeof(double));
    t->residuals = t->rows + n * count;
    t->triangle = t->residuals + (n + 2) * count;
    t->fits = t->triangle + n * n;
    t->z = t->fits + (n + 1) * n;
    t->best_z = t->z + 2 * n;
    t->references = flint_calloc((n + 1) * (n + 1), sizeof *t->references);
    for (slong m = 0; m < n; m++)
    {
        for (slong j = 0; j < n; j++)
        {
            t->triangle[m * n + j] =
                arf_get_d(arb_midref(arb_mat_entry(lat->triangle, m, j)), ARF_RND_NEAR);
            t->z[j] = arf_get_d(arb_midref(arb_mat_entry(lat->axes, m, j)), ARF_RND_NEAR);
        }
        for (slong i = 0; i < count; i++)
            for (slong j = 0; j < n; j++)
                t->rows[i * n + j] += grid->rows[i * n + m] * t->z[j];
    }
}

/* Moves the coefficients to the best vector found, and returns its error on the grid. */
static double
search(fmpq * coeffs, const lattice * lat)
{
    const slong n = lat->n;
    fmpz_t times;
    tree t;

    fmpz_init(times);
    tree_init(&t, lat);
    t.best = minimax_grid_measure(lat->grid, coeffs, 0);
    memcpy(t.residuals + n * t.count, lat->grid->errors, t.count * sizeof(double));

    const minimax_table table = subproblem(&t, n);
    const double level =
        minimax_simplex(t.fits + n * n, t.references + n * (n + 1), &t.work, &table, 0, INFINITY);

    for (slong strays = 0; descend(&t, n, level, strays) && is_promising(&t, level);)
        strays++;
    for (slong j = 0; j < n; j++)
    {
        fmpz_set_d(times, isfinite(t.best_z[j]) ? t.best_z[j] : 0);
        move(coeffs, lat, j, times);
    }
    flint_free(t.rows);
    flint_free(t.references);
    fmpz_clear(times);
    return t.best;
}

void
minimax_closest(fmpq * coeffs, minimax_grid_t grid, arb_srcptr best, double level,
                const fmpq * steps)
{
    const slong n = grid->n;
    lattice lat = {.grid = grid, .steps = steps, .n = n, .prec = grid->prec};

    fmpz_mat_init(lat.moves, n, n);
    arb_mat_init(lat.axes, n, n);
    arb_mat_init(lat.triangle, n, n);
    reduce(&lat);
    if (minimax_triangulate(lat.triangle, lat.axes, 2 * lat.prec))
    {
        for (slong i = 0; i < n; i++)
            minimax_forward_substitute(arb_mat_entry(lat.axes, i, 0), lat.triangle, lat.prec);
        nearest_plane(coeffs, &lat, best);

        double error = minimax_grid_measure(grid, coeffs, 0);

        for (slong i = 0;
             i < SEARCHES && n <= MAX_REDUCED && error > level * (1 + MINIMAX_ROUNDING_SLACK); i++)
        {
            const double seen = search(coeffs, &lat);

            error = minimax_grid_measure(grid, coeffs, 1);
            if (error <= DECEIVED * seen || chebarb_job_expired(grid->span->model->job))
                break;
        }
    }
    fmpz_mat_clear(lat.moves);
    arb_mat_clear(lat.axes);
    arb_mat_clear(lat.triangle);
}

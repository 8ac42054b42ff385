/* Damped Newton steps on the collocation equations of a boundary problem. A step is accepted if it
   shortens the next correction, as in P. Deuflhard, Newton Methods for Nonlinear Problems, 2004.

   The pieces are eliminated from left to right. The block of a piece has the columns: its vector,
   the next state, and the conditions' inputs. Its rows are those left over by the block before it,
   then the residuals at the nodes, continuity, and the definitions of the inputs that lie on it. A
   last block has the left-over rows and the conditions. */

#include <math.h>
#include "arb_nlode/guess/collocation.h"

/* A correction this small that no longer shrinks is a rounding error. */
#define NOISE 0x1p-20

/* Where one of the conditions' inputs lies. */
typedef struct
{
    slong piece;
    double t;
} site_struct;

typedef struct
{
    nlode_scheme * s;
    nlode_mesh * mesh;
    slong q;       /* the conditions' inputs */
    slong missing; /* conditions that boundedness at a singular end stands for */
    slong singular_piece, singular_unknown;
    site_struct * sites;
    nlode_dense * blocks;
    double *inputs, *sizes;
    double *base, *trial, *step, *next; /* vectors, piece after piece */
    double * work;
} solver_struct;

/* The conditions that are missing become: no trace of the highest degrees, on the piece whose
   equations are the most nearly singular at an end. No unbounded solution could leave none. */
static void
find_singular_end(solver_struct * z)
{
    nlode_scheme * s = z->s;
    nlode_evaluator * e = &s->equations;
    double *data = flint_calloc(e->num_data + s->sys->first[s->m] + 3 * s->m, sizeof(double)),
           *jet = data + e->num_data, *top = jet + s->sys->first[s->m], *low = top + s->m,
           worst = -1;
    arb_t x;

    arb_init(x);
    for (slong i = 0; i < s->sys->first[s->m]; i++)
        jet[i] = 1;
    for (int side = 0; side < 2; side++)
    {
        arb_set_d(x, (side ? 1 : -1) * (1 - 0x1p-50));
        nlode_piece_point(x, s, &(nlode_piece){.width = 1}, x);
        nlode_evaluate_data(data, e, x);
        nlode_evaluate(e, data, jet);
        memset(top, 0, 2 * s->m * sizeof(double));
        for (const nlode_partial * k = e->program->partials;
             k < e->program->partials + e->program->num_partials; k++)
        {
            const nlode_input * w = s->sys->equations.inputs + k->input;
            double * sum = w->derivative == nlode_order(s->sys, w->unknown) ? top : low;

            sum[k->function] += fabs(e->values[k->step]);
        }
        for (slong j = 0; j < s->m; j++)
            if (low[j] / top[j] > worst)
            {
                worst = low[j] / top[j];
                z->singular_piece = side ? z->mesh->count - 1 : 0;
                z->singular_unknown = j;
            }
    }
    arb_clear(x);
    flint_free(data);
}

static slong
rows_of_piece(const solver_struct * z, slong k)
{
    slong rows = z->s->size + (k == z->singular_piece ? z->missing : 0);

    for (slong i = 0; i < z->q; i++)
        rows += z->sites[i].piece == k;
    return rows;
}

static void
solver_init(solver_struct * z, nlode_mesh * mesh, nlode_scheme * s)
{
    const nlode_relations * conditions = &s->sys->conditions;
    const slong q = conditions->num_inputs, total = mesh->count * s->size;
    slong carried = 0;

    *z = (solver_struct){.s = s, .mesh = mesh, .q = q};
    z->missing = FLINT_MAX(0, s->p - conditions->num_rows);
    if (z->missing > 0)
        find_singular_end(z);
    z->sites = flint_malloc((q + 1) * sizeof(site_struct));
    for (slong i = 0; i < q; i++)
        z->sites[i].piece = nlode_mesh_locate(&z->sites[i].t, mesh,
                                              nlode_share_of(s->sys, conditions->inputs[i].point));
    z->blocks = flint_malloc((mesh->count + 1) * sizeof(nlode_dense));
    for (slong k = 0; k < mesh->count; k++)
    {
        nlode_dense_init(z->blocks + k, carried + rows_of_piece(z, k), s->size + s->p + q, s->size);
        carried = z->blocks[k].rows - s->size;
    }
    nlode_dense_init(z->blocks + mesh->count, carried + conditions->num_rows, s->p + q, s->p + q);
    z->base = flint_calloc(4 * total + q + s->m + 2 * (s->size + s->p + q + conditions->num_rows),
                           sizeof(double));
    z->trial = z->base + total;
    z->step = z->trial + total;
    z->next = z->step + total;
    z->inputs = z->next + total;
    z->sizes = z->inputs + q;
    z->work = z->sizes + s->m;
    for (slong k = 0; k < mesh->count; k++)
        memcpy(z->base + k * s->size, mesh->pieces[k].u, s->size * sizeof(double));
}

static void
solver_clear(solver_struct * z)
{
    for (slong k = 0; k <= z->mesh->count; k++)
        nlode_dense_clear(z->blocks + k);
    flint_free(z->blocks);
    flint_free(z->sites);
    flint_free(z->base);
}

static int
evaluate_conditions(solver_struct * z, const double * u)
{
    nlode_scheme * s = z->s;

    for (slong i = 0; i < z->q; i++)
    {
        const nlode_input * w = s->sys->conditions.inputs + i;
        const slong k = z->sites[i].piece;
        const slong len = nlode_series(s->scratch, s, z->mesh->pieces + k, u + k * s->size,
                                       w->unknown, w->derivative);

        z->inputs[i] = nlode_series_value(s->scratch, len, z->sites[i].t);
    }
    return nlode_evaluate(&s->conditions, NULL, z->inputs);
}

static slong
regularity_column(const solver_struct * z, slong i)
{
    return (z->singular_unknown + 1) * z->s->n - 1 - i % z->s->n;
}

/* The rows of piece k, from the given one on. */
static int
fill_piece(solver_struct * z, slong k, double * row)
{
    nlode_scheme * s = z->s;
    const nlode_piece * piece = z->mesh->pieces + k;
    const slong cols = z->blocks[k].cols;

    if (!nlode_collocate(z->work, row, cols, s, piece, z->base + k * s->size))
        return 0;
    row += s->n * s->m * cols;
    for (slong j = 0; j < s->m; j++)
        for (slong d = 0; d < nlode_order(s->sys, j); d++, row += cols)
        {
            nlode_add_gradient(row, s, piece, j, d, s->n, 1, 1);
            row[nlode_state_index(s, j, d) + s->p] = -1;
        }
    for (slong i = 0; i < z->missing && k == z->singular_piece; i++, row += cols)
        row[regularity_column(z, i)] = 1;
    for (slong i = 0; i < z->q; i++)
        if (z->sites[i].piece == k)
        {
            const nlode_input * w = s->sys->conditions.inputs + i;

            nlode_add_gradient(row, s, piece, w->unknown, w->derivative, -1, z->sites[i].t, 1);
            row[s->size + s->p + i] = -1;
            row += cols;
        }
    return 1;
}

static int
fill_conditions(solver_struct * z, double * rows)
{
    const nlode_evaluator * e = &z->s->conditions;

    if (!evaluate_conditions(z, z->base))
        return 0;
    for (const nlode_partial * k = e->program->partials;
         k < e->program->partials + e->program->num_partials; k++)
        rows[k->function * (z->s->p + z->q) + z->s->p + k->input] = e->values[k->step];
    return 1;
}

/* The sizes of block k's unknowns. */
static const double *
column_sizes(solver_struct * z, slong k)
{
    const nlode_scheme * s = z->s;
    const slong last = z->mesh->count - 1;
    double * sizes = z->work;

    nlode_piece_units(sizes, s, z->mesh->pieces + FLINT_MIN(k, last));
    memcpy(sizes + s->size, sizes + s->size - s->p, s->p * sizeof(double));
    for (slong i = 0; i < z->q; i++)
        sizes[s->size + s->p + i] = pow(s->span * z->mesh->pieces[z->sites[i].piece].width / 2,
                                        (double) -s->sys->conditions.inputs[i].derivative);
    return k <= last ? sizes : sizes + s->size;
}

static int
factor(solver_struct * z)
{
    const slong p = z->s->p, size = z->s->size, count = z->mesh->count;

    for (slong k = 0; k <= count; k++)
    {
        nlode_dense * block = z->blocks + k;
        double * row = block->entries;

        memset(row, 0, block->rows * block->cols * sizeof(double));
        for (slong i = size; k > 0 && i < block[-1].rows; i++, row += block->cols)
        {
            const double * left_over = block[-1].entries + i * block[-1].cols + size;

            memcpy(row + (k < count ? size - p : 0), left_over, p * sizeof(double));
            memcpy(row + block->cols - z->q, left_over + p, z->q * sizeof(double));
        }
        if (!(k < count ? fill_piece(z, k, row) : fill_conditions(z, row)) ||
            !nlode_dense_factor(block, column_sizes(z, k)))
            return 0;
    }
    return 1;
}

/* The residuals of piece k's own rows. */
static int
piece_residuals(double * res, solver_struct * z, slong k, const double * u)
{
    nlode_scheme * s = z->s;
    const slong own = s->n * s->m;

    memset(res, 0, rows_of_piece(z, k) * sizeof(double));
    if (k + 1 < z->mesh->count)
    {
        nlode_end_state(res + own, s, z->mesh->pieces + k, u);
        for (slong i = own; i < s->size; i++)
            res[i] -= u[s->size + i];
    }
    for (slong i = 0; i < z->missing && k == z->singular_piece; i++)
        res[s->size + i] = u[regularity_column(z, i)];
    return nlode_collocate(res, NULL, 0, s, z->mesh->pieces + k, u);
}

/* Sets res to what the factored linearisation would subtract from u; returns 0 if the residuals are
   not finite. */
static int
correction(double * res, solver_struct * z, const double * u)
{
    const nlode_evaluator * e = &z->s->conditions;
    const slong p = z->s->p, size = z->s->size, count = z->mesh->count;
    double * b = z->work;
    slong carried = 0;

    for (slong k = 0; k < count; k++)
    {
        if (!piece_residuals(b + carried, z, k, u + k * size))
            return 0;
        nlode_dense_forward(b, z->blocks + k);
        carried = z->blocks[k].rows - size;
        memcpy(res + k * size, b, size * sizeof(double));
        memmove(b, b + size, carried * sizeof(double));
    }
    if (!evaluate_conditions(z, u))
        return 0;
    for (slong i = 0; i < e->program->num_values; i++)
        b[carried + i] = e->values[e->program->values[i]];
    nlode_dense_forward(b, z->blocks + count);
    nlode_dense_back(b, z->blocks + count);
    memmove(b + size, b, (p + z->q) * sizeof(double));
    for (slong k = count - 1; k >= 0; k--)
    {
        memcpy(b, res + k * size, size * sizeof(double));
        nlode_dense_back(b, z->blocks + k);
        memcpy(res + k * size, b, size * sizeof(double));
        memcpy(b + size, b + size - p, p * sizeof(double));
    }
    return 1;
}

static double
largest(const solver_struct * z, const double * u, slong unknown)
{
    double size = 0;

    for (slong k = 0; k < z->mesh->count; k++)
        size = fmax(size, nlode_piece_size(z->s, z->mesh->pieces + k, u + k * z->s->size, unknown));
    return size;
}

static double
norm(const solver_struct * z, const double * u)
{
    double sum = 0;

    for (slong j = 0; j < z->s->m; j++)
        sum = hypot(sum, largest(z, u, j) / z->sizes[j]);
    return sum;
}

/* Sets the trial to base - damping step, and returns the length of the next correction. */
static double
try_step(solver_struct * z, double damping)
{
    for (slong i = 0; i < z->mesh->count * z->s->size; i++)
        z->trial[i] = z->base[i] - damping * z->step[i];
    return correction(z->next, z, z->trial) ? norm(z, z->next) : HUGE_VAL;
}

static slong
iterate(solver_struct * z, double tol, slong max_steps, double least_damping)
{
    const slong total = z->mesh->count * z->s->size;
    double damping = 1;

    for (slong n = 1; n <= max_steps && nlode_scheme_tick(z->s, "searching for a solution", n, 0);
         n++)
    {
        if (!factor(z) || !correction(z->step, z, z->base))
            return 0;
        for (slong j = 0; j < z->s->m; j++)
            z->sizes[j] = fmax(largest(z, z->base, j), largest(z, z->step, j));
        nlode_floor_sizes(z->sizes, z->s->m);

        const double length = norm(z, z->step);
        double next = 0;

        if (!isfinite(length))
            return 0;
        for (damping = length < NOISE ? 1 : fmin(1, 4 * damping);; damping /= 2)
        {
            if (damping < least_damping)
                return 0;
            next = try_step(z, damping);
            if (next <= (1 - damping / 4) * length || (length < NOISE && isfinite(next)))
                break;
        }
        memcpy(z->base, z->trial, total * sizeof(double));
        if (damping == 1 && (next <= tol || (length < NOISE && next > length / 8)))
        {
            for (slong i = 0; i < total; i++)
                z->base[i] -= z->next[i];
            return n;
        }
    }
    return 0;
}

slong
nlode_damped_newton(nlode_mesh * mesh, nlode_scheme * s, double tol, slong max_steps,
                    double least_damping)
{
    const double side = (double) (s->size + 2 * s->p + s->sys->conditions.num_inputs);
    solver_struct z;

    if (s->status == CHEBARB_SUCCESS)
        s->status = chebarb_job_afford(s->job, "searching for a solution",
                                       sizeof(double) * side * side * (double) mesh->count);
    if (s->status != CHEBARB_SUCCESS)
        return 0;
    solver_init(&z, mesh, s);

    const slong steps = iterate(&z, tol, max_steps, least_damping);

    for (slong k = 0; k < mesh->count && steps > 0; k++)
        memcpy(mesh->pieces[k].u, z.base + k * s->size, s->size * sizeof(double));
    solver_clear(&z);
    return steps;
}

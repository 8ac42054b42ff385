/* The pieces of a boundary problem, and their adaptation to its solution. */

#include <math.h>
#include "arb_nlode/guess/collocation.h"

/* No piece is shorter than this share of its distance from the left end, or than its square. */
#define LEAST_WIDTH 0x1p-48
/* An unresolved piece spoils the others, so only those this close to the worst are halved. */
#define WORST_RATIO 0x1p-10

void
nlode_mesh_clear(nlode_mesh * mesh)
{
    for (slong k = 0; k < mesh->count; k++)
        nlode_piece_clear(mesh->pieces + k);
    flint_free(mesh->pieces);
    *mesh = (nlode_mesh){NULL, 0};
}

void
nlode_mesh_push(nlode_mesh * mesh, const nlode_piece * piece)
{
    mesh->pieces = arb_lode_grown(mesh->pieces, mesh->count, sizeof *piece);
    mesh->pieces[mesh->count++] = *piece;
}

static void
push_copy(nlode_mesh * mesh, const nlode_scheme * s, const nlode_piece * piece)
{
    const size_t bytes = (s->size + s->n * s->equations.num_data) * sizeof(double);
    nlode_piece copy = {piece->lo, piece->width, memcpy(flint_malloc(bytes), piece->u, bytes),
                        NULL};

    copy.data = copy.u + s->size;
    nlode_mesh_push(mesh, &copy);
}

void
nlode_mesh_set(nlode_mesh * res, const nlode_mesh * mesh, nlode_scheme * s)
{
    nlode_mesh_clear(res);
    for (slong k = 0; k < mesh->count; k++)
        push_copy(res, s, mesh->pieces + k);
}

double
nlode_share_of(const nlode_system * sys, const arb_expr_t point)
{
    arb_t share;

    arb_init(share);
    arb_lode_share_of(share, sys->linear, point, NLODE_BOUND_PREC);

    const double res = arf_get_d(arb_midref(share), ARF_RND_NEAR);

    arb_clear(share);
    return fmax(0, fmin(res, 1));
}

slong
nlode_mesh_locate(double * t, const nlode_mesh * mesh, double share)
{
    slong first = 0, last = mesh->count - 1;

    while (first < last)
    {
        const slong middle = (first + last + 1) / 2;

        if (mesh->pieces[middle].lo <= share)
            first = middle;
        else
            last = middle - 1;
    }
    *t = 2 * (share - mesh->pieces[first].lo) / mesh->pieces[first].width - 1;
    return first;
}

static double
piece_value(const nlode_scheme * s, const nlode_piece * piece, slong unknown, slong derivative,
            double t)
{
    const slong len = nlode_series(s->scratch, s, piece, piece->u, unknown, derivative);

    return nlode_series_value(s->scratch, len, t);
}

double
nlode_mesh_value(const nlode_scheme * s, const nlode_mesh * mesh, slong unknown, slong derivative,
                 double share)
{
    double t = 0;
    const slong k = nlode_mesh_locate(&t, mesh, share);

    return piece_value(s, mesh->pieces + k, unknown, derivative, t);
}

void
nlode_mesh_sizes(double * res, const nlode_scheme * s, const nlode_mesh * mesh)
{
    for (slong j = 0; j < s->m; j++)
    {
        res[j] = 0;
        for (const nlode_piece * piece = mesh->pieces; piece < mesh->pieces + mesh->count; piece++)
            res[j] = fmax(res[j], nlode_piece_size(s, piece, piece->u, j));
    }
}

double
nlode_chebyshev_point(slong i, slong n)
{
    return cos(acos(-1) * ((double) i + 0.5) / (double) n);
}

void
nlode_interpolate(double * coeffs, const double * values, slong n)
{
    memset(coeffs, 0, n * sizeof(double));
    for (slong i = 0; i < n; i++)
    {
        const double t = nlode_chebyshev_point(i, n);
        double current = 2 * values[i] / (double) n, previous = t * current;

        for (slong k = 0; k < n; k++)
        {
            const double next = 2 * t * current - previous;

            coeffs[k] += current;
            previous = current;
            current = next;
        }
    }
    coeffs[0] /= 2;
}

/* A new piece that interpolates the highest derivatives of `count` consecutive pieces. */
static void
resample(nlode_piece * res, nlode_scheme * s, const nlode_piece * pieces, slong count, double lo,
         double width)
{
    double * values = flint_malloc(s->n * sizeof(double));
    const double start = 2 * (lo - pieces->lo) / pieces->width - 1;

    nlode_piece_init(res, s, lo, width);
    for (slong j = 0; j < s->m; j++)
    {
        for (slong i = 0; i < s->n; i++)
        {
            const double t = start + (s->nodes[i] + 1) * width / pieces->width;
            const slong k = count > 1 && t > 1;

            values[i] = nlode_series_value(pieces[k].u + j * s->n, s->n, t - 2 * (double) k);
        }
        nlode_interpolate(res->u + j * s->n, values, s->n);
        for (slong d = 0; d < nlode_order(s->sys, j); d++)
            res->u[nlode_state_index(s, j, d)] = piece_value(s, pieces, j, d, start);
    }
    flint_free(values);
}

static double *
relative_sizes(const nlode_scheme * s, const nlode_mesh * mesh)
{
    double * sizes = flint_malloc(s->m * sizeof(double));

    nlode_mesh_sizes(sizes, s, mesh);
    nlode_floor_sizes(sizes, s->m);
    return sizes;
}

static double
relative_error(const nlode_scheme * s, const nlode_piece * piece, const double * sizes)
{
    double error = 0;

    if (piece->width < LEAST_WIDTH * fmax(piece->lo, LEAST_WIDTH))
        return 0;
    for (slong j = 0; j < s->m; j++)
        error = fmax(error, nlode_piece_tail(s, piece, j) / sizes[j]);
    return error;
}

slong
nlode_mesh_refine(nlode_mesh * mesh, nlode_scheme * s, double tol)
{
    double * sizes = relative_sizes(s, mesh);
    const slong before = mesh->count;
    nlode_mesh finer = {NULL, 0};
    nlode_piece half;

    for (slong k = 0; k < before && tol >= 0; k++)
        tol = fmax(tol, WORST_RATIO * relative_error(s, mesh->pieces + k, sizes));
    for (const nlode_piece * piece = mesh->pieces; piece < mesh->pieces + before; piece++)
    {
        const int is_coarse = relative_error(s, piece, sizes) > tol;

        if (!is_coarse)
            push_copy(&finer, s, piece);
        for (int side = 0; side < 2 && is_coarse; side++)
        {
            resample(&half, s, piece, 1, piece->lo + side * piece->width / 2, piece->width / 2);
            nlode_mesh_push(&finer, &half);
        }
    }
    nlode_mesh_clear(mesh);
    *mesh = finer;
    flint_free(sizes);
    return mesh->count - before;
}

/* Whether a joined piece is resolved, and ends as the pair did. */
static int
is_faithful(const nlode_scheme * s, const nlode_piece * joined, const nlode_piece * pair,
            const double * sizes, double tol)
{
    int faithful = relative_error(s, joined, sizes) <= tol;

    for (slong j = 0; j < s->m; j++)
        faithful &= fabs(piece_value(s, joined, j, 0, 1) - piece_value(s, pair + 1, j, 0, 1)) <=
                    tol * sizes[j];
    return faithful;
}

void
nlode_mesh_coarsen(nlode_mesh * mesh, nlode_scheme * s, double tol)
{
    double * sizes = relative_sizes(s, mesh);
    nlode_mesh coarser = {NULL, 0};
    nlode_piece joined;

    for (const nlode_piece * piece = mesh->pieces; piece < mesh->pieces + mesh->count; piece++)
    {
        if (piece + 1 < mesh->pieces + mesh->count && piece[1].width == piece->width &&
            fmod(piece->lo, 2 * piece->width) == 0)
        {
            resample(&joined, s, piece, 2, piece->lo, 2 * piece->width);
            if (is_faithful(s, &joined, piece, sizes, tol))
            {
                nlode_mesh_push(&coarser, &joined);
                piece++;
                continue;
            }
            nlode_piece_clear(&joined);
        }
        push_copy(&coarser, s, piece);
    }
    nlode_mesh_clear(mesh);
    *mesh = coarser;
    flint_free(sizes);
}

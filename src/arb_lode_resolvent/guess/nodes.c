#include "arb_lode_resolvent/guess/nodes.h"
#include "arb_lode_resolvent/guess/dmat.h"

/* The nodes' degree: the greater one is for coefficients longer than half the lesser. */
#define FEW_NODES 32
#define MANY_NODES 64

/* Coefficients this much smaller than the terms that they come from are rounding errors. */
#define NOISE 0x1p-52

void
resolvent_nodes_sample(double * res, nodes_struct * nodes, const chebd_t f)
{
    double * row = nodes->y + nodes->p * nodes->p;

    if (f->length > 1)
        chebd_evaluate_nodes(row, f, nodes->n, nodes->ctx);
    for (slong k = 0; k <= nodes->n; k++)
        res[k * nodes->p * nodes->p] = f->length > 1 ? row[k] : f->length > 0 ? f->c[0] : 0;
}

void
resolvent_nodes_interpolate(chebd_t res, nodes_struct * nodes, const double * entry, double size)
{
    double * row = nodes->y + nodes->p * nodes->p;
    int varies = 0;

    for (slong k = 0; k <= nodes->n; k++)
    {
        row[k] = entry[k * nodes->p * nodes->p];
        size = fmax(size, fabs(row[k]));
        varies |= row[k] != row[0];
    }
    if (varies)
        chebd_interpolate(res, row, nodes->n, nodes->ctx);
    else
    {
        chebd_resize(res, 1);
        res->c[0] = row[0];
    }
    while (res->length > 0 && fabs(res->c[res->length - 1]) <= NOISE * size)
        res->length--;
    res->err = 0;
}

int
resolvent_nodes_init(nodes_struct * nodes, piece_t piece)
{
    const slong p = piece->p, size = p * p;
    slong len = 0;
    int regular = 1;

    for (slong i = 0; i < size; i++)
        len = FLINT_MAX(len, FLINT_MAX(piece->double_L[i].length, piece->double_A[i].length));

    const slong n = len <= 1 ? 0 : len <= FEW_NODES / 2 ? FEW_NODES : MANY_NODES;
    const slong all = (n + 1) * size;

    *nodes = (nodes_struct){.piece = piece, .p = p, .n = n};
    nodes->M = flint_malloc((5 * all + 3 * size + n + 1) * sizeof(double));
    nodes->lead_inverse = nodes->M + all;
    nodes->phi = nodes->lead_inverse + all;
    nodes->inverse = nodes->phi + all;
    nodes->B = nodes->inverse + all;
    nodes->terms = nodes->B + all;
    nodes->x = nodes->terms + size;
    nodes->y = nodes->x + size;
    chebd_ctx_init(nodes->ctx);

    for (slong i = 0; i < size; i++)
    {
        resolvent_nodes_sample(nodes->phi + i, nodes, piece->double_L + i);
        resolvent_nodes_sample(nodes->B + i, nodes, piece->double_A + i);
    }
    for (slong at = 0; at < all; at += size)
    {
        regular &= resolvent_dmat_invert(nodes->lead_inverse + at, nodes->phi + at, p);
        resolvent_dmat_mul(nodes->M + at, nodes->lead_inverse + at, nodes->B + at, p);
    }
    return regular;
}

void
resolvent_nodes_clear(nodes_struct * nodes)
{
    flint_free(nodes->M);
    chebd_ctx_clear(nodes->ctx);
}

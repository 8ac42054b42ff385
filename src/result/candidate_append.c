#include "result/internal.h"

/* Adds a piece that is zero, with room for len coefficients. */
static chebarb_candidate_piece_struct *
append_piece(chebarb_candidate_t c, const fmpq_t end, slong len)
{
    chebarb_candidate_piece_struct piece = {.length = len};

    fmpq_init(piece.end);
    if (end == NULL)
        fmpq_one(piece.end);
    else
        fmpq_set(piece.end, end);
    arb_expr_init(piece.poly);
    arb_expr_init(piece.within);
    piece.coeffs = len > 0 ? flint_malloc(len * sizeof *piece.coeffs) : NULL;
    for (slong k = 0; k < len; k++)
        arb_expr_init(piece.coeffs + k);

    /* The array has room up to the next power of two. */
    if ((c->length & (c->length - 1)) == 0)
        c->pieces = flint_realloc(c->pieces, FLINT_MAX(1, 2 * c->length) * sizeof *c->pieces);
    c->pieces[c->length] = piece;
    return c->pieces + c->length++;
}

void
chebarb_candidate_append_expr(chebarb_candidate_t c, const fmpq_t end, const arb_expr_t poly)
{
    arb_expr_struct handle = *poly; /* poly may lie in a piece that is about to move */

    arb_expr_set(append_piece(c, end, 0)->poly, &handle);
}

void
chebarb_candidate_append_coeffs(chebarb_candidate_t c, const fmpq_t end,
                                const arb_expr_struct * coeffs, slong len)
{
    chebarb_candidate_piece_struct * piece = append_piece(c, end, len);

    for (slong k = 0; k < len; k++)
        arb_expr_set(piece->coeffs + k, coeffs + k);
}

void
chebarb_candidate_append_chebpoly(chebarb_candidate_t c, const fmpq_t end,
                                  const arb_chebpoly_t poly)
{
    chebarb_candidate_piece_struct * piece = append_piece(c, end, poly->length);

    for (slong k = 0; k < poly->length; k++)
        arb_expr_set_arb(piece->coeffs + k, poly->coeffs + k);
}

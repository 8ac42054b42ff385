/* Gauss-Jordan elimination, a row at a time. A pivot is proved not to be 0, and a row counts as
   implied only if exact arithmetic makes it 0. */

#include "arb_lode_end/end.h"

germ_number *
end_numbers_init(slong len)
{
    germ_number * x = flint_malloc(len * sizeof *x);

    for (slong i = 0; i < len; i++)
        germ_number_init(x + i);
    return x;
}

void
end_numbers_clear(germ_number * x, slong len)
{
    for (slong i = 0; i < len; i++)
        germ_number_clear(x + i);
    flint_free(x);
}

/* res += c x, for len entries. */
static void
addmul(germ_number * res, const germ_number * x, slong len, const germ_number * c, slong prec)
{
    germ_number product;

    germ_number_init(&product);
    for (slong i = 0; i < len && !arb_is_zero(c->ball); i++)
        if (!arb_is_zero(x[i].ball))
        {
            germ_number_mul(&product, x + i, c, 0, prec);
            germ_number_add(res + i, &product, 0, prec);
        }
    germ_number_clear(&product);
}

static void
set_si(germ_number * res, slong c)
{
    germ_number_set_fmpq(res, &(const fmpq){c, 1}, FLINT_BITS);
}

void
end_number_addmul_si(germ_number * res, const germ_number * x, slong c, slong prec)
{
    germ_number scalar;

    germ_number_init(&scalar);
    set_si(&scalar, c);
    addmul(res, x, 1, &scalar, prec);
    germ_number_clear(&scalar);
}

void
end_echelon_init(echelon_t e, slong width, slong prec)
{
    *e = (echelon_struct){.width = width, .prec = prec};
    e->rows = end_numbers_init((width + 1) * (width + 1));
    e->pivots = flint_malloc((width + 1) * sizeof(slong));
}

void
end_echelon_clear(echelon_t e)
{
    end_numbers_clear(e->rows, (e->width + 1) * (e->width + 1));
    flint_free(e->pivots);
}

static germ_number *
row_at(const echelon_t e, slong i)
{
    return e->rows + i * (e->width + 1);
}

germ_number *
end_echelon_next(echelon_t e)
{
    germ_number * row = row_at(e, e->rank);

    for (slong j = 0; j <= e->width; j++)
        set_si(row + j, 0);
    return row;
}

/* Clears row i in the pivot's column of row k. */
static void
eliminate(echelon_t e, slong i, slong k)
{
    germ_number * entry = row_at(e, i) + e->pivots[k];
    germ_number c;

    germ_number_init(&c);
    end_number_addmul_si(&c, entry, -1, e->prec);
    addmul(row_at(e, i), row_at(e, k), e->width + 1, &c, e->prec);
    set_si(entry, 0);
    germ_number_clear(&c);
}

static void
keep(echelon_t e, slong pivot)
{
    germ_number * row = row_at(e, e->rank);
    germ_number inverse, old;

    germ_number_init(&inverse);
    germ_number_init(&old);
    germ_number_pow(&inverse, row + pivot, &(const fmpq){-1, 1}, e->prec);
    for (slong j = 0; j <= e->width; j++)
    {
        germ_number_set(&old, row + j);
        germ_number_mul(row + j, &old, &inverse, 0, e->prec);
    }
    set_si(row + pivot, 1);
    e->pivots[e->rank] = pivot;
    for (slong i = 0; i < e->rank; i++)
        eliminate(e, i, e->rank);
    e->rank++;
    germ_number_clear(&inverse);
    germ_number_clear(&old);
}

echelon_outcome
end_echelon_add(echelon_t e)
{
    const germ_number * row = row_at(e, e->rank);
    int is_zero = 1;

    for (slong k = 0; k < e->rank; k++)
        eliminate(e, e->rank, k);
    for (slong j = e->width - 1; j >= 0; j--)
    {
        if (arb_is_nonzero(row[j].ball))
        {
            keep(e, j);
            return ECHELON_NEW;
        }
        is_zero &= arb_is_zero(row[j].ball);
    }
    if (is_zero && arb_is_zero(row[e->width].ball))
        return ECHELON_IMPLIED;
    return is_zero && arb_is_nonzero(row[e->width].ball) ? ECHELON_CONTRADICTS : ECHELON_UNDECIDED;
}

void
end_echelon_solve(arb_mat_t res, const echelon_t e)
{
    slong column = 0;

    arb_mat_zero(res);
    for (slong j = -1; j < e->width; j++)
    {
        slong k = 0;

        while (k < e->rank && e->pivots[k] != j)
            k++;
        if (k < e->rank)
            continue;
        if (j >= 0)
            arb_one(arb_mat_entry(res, j, column));
        for (k = 0; k < e->rank; k++)
            arb_neg(arb_mat_entry(res, e->pivots[k], column),
                    row_at(e, k)[j < 0 ? e->width : j].ball);
        column++;
    }
}

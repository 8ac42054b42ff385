#include "minimax/internal.h"

int
chebarb_minimax_format_contains(const chebarb_minimax_format_t format, const fmpq_t x)
{
    fmpq_t y;

    fmpq_init(y);

    const int contained = chebarb_minimax_format_round(y, format, x) && fmpq_equal(x, y);

    fmpq_clear(y);
    return contained;
}

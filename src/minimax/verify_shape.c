#include "minimax/internal.h"

static int
is_valid(const chebarb_minimax_format_t format)
{
    const int has_least = format->least_exp != -CHEBARB_MINIMAX_UNLIMITED;

    return format->bits >= !has_least && format->bits <= MINIMAX_MAX_EXP &&
           format->least_exp < format->most_exp && format->most_exp <= CHEBARB_MINIMAX_UNLIMITED &&
           (!has_least ||
            (format->least_exp >= -MINIMAX_MAX_EXP && format->least_exp <= MINIMAX_MAX_EXP));
}

chebarb_status
minimax_verify_shape(chebarb_reason_t why, const chebarb_minimax_shape_t shape)
{
    for (slong j = 0; j < shape->num_formats; j++)
        if (!is_valid(shape->formats + j))
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "format %ld is empty, or has too many bits or too fine a spacing",
                                (long) j + 1);
    if (fmpq_height_bits(shape->centre) > MINIMAX_MAX_EXP)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the centre has too many digits");
    return CHEBARB_SUCCESS;
}

#include "arb_chebmodel/internal.h"
#include "arb_chebfun/internal.h"

static void
load_pieces(arb_chebfun_t f, chebarb_loader_t in)
{
    slong count = chebarb_load_count(in, 0);
    fmpq_t end;

    fmpq_init(end);
    for (slong i = 0; i < count && in->status == CHEBARB_SUCCESS; i++)
    {
        chebarb_load_fmpq(end, in);

        arb_chebmodel_struct * piece = arb_chebfun_append(f, end);
        int order = fmpq_cmp_ui(end, 1);

        if (i == count - 1 && order != 0)
            chebarb_load_fail(in, "the last piece to end at 1");
        else if (i < count - 1 && (order >= 0 || fmpq_cmp(f->breaks + i, end) >= 0))
            chebarb_load_fail(in, "the pieces' ends to increase from 0 to 1");
        _arb_chebmodel_load(piece, in);
    }
    fmpq_clear(end);
}

static int
is_break(const arb_chebfun_t f, const fmpq_t share)
{
    return f->length > 0 &&
           (fmpq_is_one(share) || fmpq_equal(share, f->breaks + arb_chebfun_locate(f, share)));
}

static void
load_jumps(arb_chebfun_t f, chebarb_loader_t in)
{
    const slong count = chebarb_load_count(in, 1);
    const fmpq zero = {0, 1};

    for (slong k = 0; k < count && in->status == CHEBARB_SUCCESS; k++)
    {
        arb_chebfun_jump_struct * jump = arb_chebfun_append_jump(f, &zero, &zero);

        chebarb_load_fmpq(jump->lo, in);
        chebarb_load_fmpq(jump->hi, in);
        if (!is_break(f, jump->lo) || !is_break(f, jump->hi) || fmpq_cmp(jump->lo, jump->hi) > 0 ||
            (k > 0 && (fmpq_cmp(jump[-1].hi, jump->lo) > 0 || fmpq_equal(jump[-1].lo, jump->hi))))
            chebarb_load_fail(in, "jumps at the pieces' ends, in increasing order");
        chebarb_load_arb(jump->value, in);
        jump->zero_before = (int) chebarb_load_si(in, 0, 1, "0 or 1");
        jump->zero_after = (int) chebarb_load_si(in, 0, 1, "0 or 1");
    }
}

chebarb_status
arb_chebfun_load_str(arb_chebfun_t res, chebarb_reason_t why, const char * text)
{
    chebarb_loader_t in;
    arb_chebfun_t f;

    arb_chebfun_init(f);

    const slong version =
        chebarb_load_start(in, why, text, CHEBFUN_FORMAT_KIND, CHEBFUN_FORMAT_WITH_JUMPS);

    chebarb_load_arb(f->a, in);
    chebarb_load_arb(f->b, in);
    if (!arb_is_finite(f->a) || !arb_is_finite(f->b) || arb_ge(f->a, f->b))
        chebarb_load_fail(in, "finite ends, in increasing order");
    load_pieces(f, in);
    if (version == CHEBFUN_FORMAT_WITH_JUMPS)
        load_jumps(f, in);

    chebarb_status status = chebarb_load_finish(in);

    if (status == CHEBARB_SUCCESS)
        arb_chebfun_swap(res, f);
    arb_chebfun_clear(f);
    return status;
}

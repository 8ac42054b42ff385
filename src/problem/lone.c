/* Texts that hold one expression. */

#include <string.h>
#include "problem/reader.h"

int
chebarb_reader_scan_lone(chebarb_reader * r, chebarb_reason_t why, const char * text)
{
    if (!chebarb_reader_init(r, why, text, strlen(text)) || !chebarb_reader_scan(r))
        return 0;

    const slong next = r->num_tokens;

    if (!chebarb_reader_scan(r))
        return 0;
    r->at = r->tokens;
    return r->num_tokens == next + 1 ||
           chebarb_reader_fail(r, r->tokens[next].start, "expected only one expression");
}

chebarb_status
chebarb_reader_finish_lone(arb_expr_t res, chebarb_reader * r, int ok)
{
    ok = ok && chebarb_reader_end(r);
    if (ok)
        chebarb_reader_pop(res, r);
    chebarb_reader_clear(r);
    return ok ? CHEBARB_SUCCESS : CHEBARB_INVALID;
}

/* Claims about eigenvalues: "candidate NAME = VALUE within BOUND". The name may be followed by
   "[INDEX]" or by "count N". */

#include <stdlib.h>
#include <string.h>
#include "problem/reader.h"

#define MOST_DIGITS 9

static int
read_whole_number(slong * res, chebarb_reader * r)
{
    const char * digits = r->text->chars + r->at->start;

    if (r->at->kind != TOKEN_NUMBER || r->at->length > MOST_DIGITS ||
        (slong) strspn(digits, "0123456789") != r->at->length)
        return chebarb_reader_unexpected(r, "a whole number");
    *res = strtol(digits, NULL, 10);
    r->at++;
    return 1;
}

static int
read_head(chebarb_eigen_claim_struct * claim, chebarb_reader * r)
{
    if (r->at->kind != TOKEN_NAME || r->at->symbol != r->eigenvalue->symbol || r->at->primes > 0)
        return chebarb_reader_unexpected(r, "the eigenvalue's name, as only that can be claimed");
    if ((++r->at)->kind == '[')
    {
        r->at++;
        if (!read_whole_number(&claim->index, r) || !chebarb_reader_expect(r, ']', "\"]\""))
            return 0;
    }
    else if (r->at->kind == TOKEN_NAME && strcmp(symbol_of(r, r->at)->name, "count") == 0)
    {
        r->at++;
        if (!read_whole_number(&claim->count, r))
            return 0;
    }
    return chebarb_reader_expect(r, '=', "\"=\"");
}

static int
read_claim(chebarb_eigen_claim_struct * claim, chebarb_reader * r)
{
    if (!read_head(claim, r))
        return 0;

    const slong place = r->at->start;

    if (!chebarb_reader_complex_constant(r, "a claimed eigenvalue"))
        return 0;
    if (chebarb_known_parts(claim->value, r->why, top_of(r)->f))
        return chebarb_reader_place_failure(r, place);
    chebarb_reader_pop(NULL, r);
    if (!chebarb_reader_expect(r, TOKEN_WITHIN, "\"within\" and a distance") ||
        !chebarb_reader_constant(r, "a claimed distance"))
        return 0;
    chebarb_reader_pop(claim->within, r);
    return chebarb_reader_expect(r, TOKEN_END, "the end of the statement");
}

int
chebarb_reader_read_claims(chebarb_problem_t problem, chebarb_reader * r, slong count)
{
    problem->claims = flint_malloc(count * sizeof *problem->claims);
    for (const chebarb_statement * s = r->statements; problem->num_claims < count; s++)
        if (s->kind == STATEMENT_CANDIDATE)
        {
            chebarb_eigen_claim_struct * claim = problem->claims + problem->num_claims++;

            chebarb_eigen_claim_init(claim);
            r->at = r->tokens + s->first + 1;
            if (!read_claim(claim, r))
                return 0;
        }
    return 1;
}

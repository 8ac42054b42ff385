/* candidate NAME[primes] [span [START, END]] = POLYNOMIAL | chebyshev(C0, C1, ...) [within BOUND]
   A span in round brackets is open. */

#include <stdlib.h>
#include <string.h>
#include "problem/reader.h"

/* What a statement says before its "=". */
typedef struct
{
    slong unknown, derivative;
    fmpq_t start, end;
    int is_open;
    const chebarb_token *name, *body;
} head;

static int
read_share(fmpq_t res, chebarb_reader * r)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_constant(r, "a share of the interval"))
        return 0;

    const int ok = arb_expr_get_fmpq(res, top_of(r)->f) && fmpq_sgn(res) >= 0 &&
                   fmpz_cmp(fmpq_numref(res), fmpq_denref(res)) <= 0;

    chebarb_reader_pop(NULL, r);
    return ok || chebarb_reader_fail(r, first->start,
                                     "a span's ends are shares of the interval: rational numbers "
                                     "from 0 to 1");
}

static int
read_span(head * h, chebarb_reader * r)
{
    const chebarb_token * word = r->at;

    fmpq_one(h->end);
    h->is_open = 0;
    if (word->kind != TOKEN_NAME || strcmp(symbol_of(r, word)->name, "span") != 0)
        return 1;
    r->at++;
    h->is_open = r->at->kind == '(';
    if (!chebarb_reader_expect(r, h->is_open ? '(' : '[', "\"[\"") || !read_share(h->start, r) ||
        !chebarb_reader_expect(r, ',', "a comma") || !read_share(h->end, r) ||
        !chebarb_reader_expect(r, h->is_open ? ')' : ']', h->is_open ? "\")\"" : "\"]\""))
        return 0;
    return fmpq_cmp(h->start, h->end) < 0 ||
           chebarb_reader_fail(r, word->start, "this span is empty or reversed");
}

static int
read_head(head * h, const chebarb_problem_t problem, const slong * orders, chebarb_reader * r)
{
    h->name = r->at;
    if (!chebarb_reader_expect(r, TOKEN_NAME, "the name of a function"))
        return 0;

    const chebarb_symbol * symbol = symbol_of(r, h->name);

    if (problem->is_explicit ? strcmp(symbol->name, problem->names[0]) != 0
                             : symbol->kind != SYMBOL_UNKNOWN)
        return chebarb_reader_fail(r, h->name->start,
                                   "the problem has no function %s; write, say, candidate %s = ...",
                                   symbol->name, problem->names[0]);
    h->unknown = problem->is_explicit ? 0 : symbol->index;
    h->derivative = h->name->primes;
    if (h->derivative > orders[h->unknown])
        return chebarb_reader_fail(r, h->name->start,
                                   "a candidate for %s can carry at most %ld primes", symbol->name,
                                   (long) orders[h->unknown]);
    chebarb_reader_skip_variable(r);
    if (!read_span(h, r) || !chebarb_reader_expect(r, '=', "\"=\""))
        return 0;
    h->body = r->at;
    return 1;
}

static int
compare_heads(const void * p, const void * q)
{
    const head *g = p, *h = q;
    const int order = fmpq_cmp(g->start, h->start);

    if (g->unknown != h->unknown)
        return g->unknown < h->unknown ? -1 : 1;
    if (g->derivative != h->derivative)
        return g->derivative < h->derivative ? -1 : 1;
    return order != 0 ? order : (g->name > h->name) - (g->name < h->name);
}

/* Whether the comma stands between two runs of digits, as a decimal comma would. */
static int
parts_digits(const chebarb_reader * r, const chebarb_token * comma)
{
    return chebarb_reader_is_decimal_comma(r, comma) &&
           (slong) strspn(r->text->chars + comma[-1].start, "0123456789") == comma[-1].length &&
           r->text->chars[comma[1].start + strspn(r->text->chars + comma[1].start, "0123456789")] !=
               '.';
}

/* Reads the list up to its closing bracket. In "1,5, 2,25" the commas are of two kinds. */
static int
read_list(arb_expr_struct ** coeffs, slong * length, chebarb_reader * r)
{
    const chebarb_token * decimal_comma = NULL;
    int has_spaced_comma = 0;

    for (slong alloc = 0; r->at->kind != ')' && r->at->kind != ']';)
    {
        if (!chebarb_reader_constant(r, "a coefficient"))
            return 0;
        *coeffs = chebarb_reader_grow(*coeffs, &alloc, *length + 1, sizeof **coeffs);
        arb_expr_init(*coeffs + *length);
        chebarb_reader_pop(*coeffs + (*length)++, r);
        if (r->at->kind != ',')
            break;
        if (decimal_comma == NULL && parts_digits(r, r->at))
            decimal_comma = r->at;
        has_spaced_comma |= (++r->at)->gap >= GAP_SPACE;
    }
    if (decimal_comma == NULL || !has_spaced_comma)
        return 1;
    return chebarb_reader_fail(r, decimal_comma->start,
                               "this looks like a decimal comma; write numbers with a point, or "
                               "put a space after each comma of the list");
}

static int
read_coefficients(chebarb_candidate_t c, const fmpq_t end, chebarb_reader * r)
{
    arb_expr_struct * coeffs = NULL;
    slong length = 0;

    r->at++;

    const int ok = chebarb_reader_expect(r, '(', "\"(\"") && read_list(&coeffs, &length, r) &&
                   chebarb_reader_expect(r, ')', "a comma or \")\"");

    chebarb_candidate_append_coeffs(c, end, coeffs, length);
    for (slong k = 0; k < length; k++)
        arb_expr_clear(coeffs + k);
    flint_free(coeffs);
    return ok;
}

static int
read_polynomial(chebarb_candidate_t c, const fmpq_t end, chebarb_reader * r)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_known(r, "a candidate"))
        return 0;
    if (arb_expr_degree(top_of(r)->f) < 0)
        return chebarb_reader_fail(r, first->start,
                                   "a candidate must be a polynomial in the variable, or "
                                   "chebyshev(c0, c1, ...)");
    chebarb_candidate_append_expr(c, end, top_of(r)->f);
    chebarb_reader_pop(NULL, r);
    return 1;
}

static int
read_claim(chebarb_candidate_t c, chebarb_reader * r)
{
    const chebarb_token * word = r->at;

    if (word->kind != TOKEN_WITHIN)
        return !r->is_certificate ||
               chebarb_reader_unexpected(r, "\"within\", as a certificate claims a bound");
    r->at++;
    if (!chebarb_reader_constant(r, "a claimed bound"))
        return 0;
    if (!arb_expr_is_number(top_of(r)->f) || arb_expr_is_negative(top_of(r)->f))
        return chebarb_reader_fail(r, word[1].start,
                                   "a claimed bound must be a finite number, and not negative");
    chebarb_candidate_claim(c, top_of(r)->f);
    chebarb_reader_pop(NULL, r);
    return 1;
}

static int
read_piece(chebarb_candidate_t c, const head * h, chebarb_reader * r)
{
    r->at = h->body;
    if (!(r->at->kind == TOKEN_CHEBYSHEV ? read_coefficients : read_polynomial)(c, h->end, r))
        return 0;
    c->pieces[c->length - 1].is_open = h->is_open;
    return read_claim(c, r) && chebarb_reader_expect(r, TOKEN_END, "the end of the statement");
}

static int
same_function(const head * g, const head * h)
{
    return g->unknown == h->unknown && g->derivative == h->derivative;
}

/* Reads the sorted statements, whose spans must tile the interval for each function. */
static int
read_pieces(chebarb_problem_t problem, const head * heads, slong count, chebarb_reader * r)
{
    slong alloc = 0;

    for (const head * h = heads; h < heads + count; h++)
    {
        const int is_first = h == heads || !same_function(h - 1, h);
        const int is_last = h + 1 == heads + count || !same_function(h, h + 1);
        const int gap = is_first ? fmpq_sgn(h->start) : fmpq_cmp(h->start, h[-1].end);

        if (gap < 0)
            return chebarb_reader_fail(r, h->name->start,
                                       "this function already has a candidate here, on line %ld",
                                       (long) chebarb_reader_locate(r, h[-1].name->start).line);
        if (gap > 0 || (is_last && !fmpq_is_one(h->end)))
            return chebarb_reader_fail(r, h->name->start,
                                       "the spans must cover [0, 1], but leave a gap %s this one",
                                       gap > 0 ? "before" : "after");
        if (is_first)
        {
            problem->candidates =
                chebarb_reader_grow(problem->candidates, &alloc, problem->num_candidates + 1,
                                    sizeof *problem->candidates);
            chebarb_candidate_init(problem->candidates + problem->num_candidates++, h->unknown,
                                   h->derivative);
        }
        if (!read_piece(problem->candidates + problem->num_candidates - 1, h, r))
            return 0;
    }
    return 1;
}

static int
read_heads(head * heads, const chebarb_problem_t problem, chebarb_reader * r)
{
    slong * orders = flint_malloc(problem->num_names * sizeof *orders);
    int ok = 1;

    for (slong j = 0; j < problem->num_names; j++)
        orders[j] = chebarb_problem_order(problem, j);
    for (slong i = 0; ok && i < r->num_statements; i++)
    {
        r->at = r->tokens + r->statements[i].first + 1;
        if (r->statements[i].kind == STATEMENT_CANDIDATE)
            ok = read_head(heads++, problem, orders, r);
    }
    flint_free(orders);
    return ok;
}

int
chebarb_reader_read_candidates(chebarb_problem_t problem, chebarb_reader * r)
{
    slong count = 0;

    for (slong i = 0; i < r->num_statements; i++)
        count += r->statements[i].kind == STATEMENT_CANDIDATE;
    if (count == 0)
        return !r->is_certificate ||
               chebarb_reader_fail(r, r->tokens[r->statements[r->num_statements - 1].end].start,
                                   "this certificate has no candidate; was it cut short?");

    head * heads = flint_malloc(count * sizeof *heads);

    for (slong i = 0; i < count; i++)
    {
        fmpq_init(heads[i].start);
        fmpq_init(heads[i].end);
    }

    int ok = read_heads(heads, problem, r);

    if (ok)
        qsort(heads, count, sizeof *heads, compare_heads);
    ok = ok && read_pieces(problem, heads, count, r);
    for (slong i = 0; i < count; i++)
    {
        fmpq_clear(heads[i].start);
        fmpq_clear(heads[i].end);
    }
    flint_free(heads);
    return ok;
}

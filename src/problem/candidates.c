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
    int is_whole; /* the statement gives a complex function, of which this is one part */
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

/* Passes "re(" or "im(", whatever else the text means by these names; returns 0, 1 or else -1. */
static int
pass_part(chebarb_reader * r)
{
    const chebarb_token * t = r->at;

    if (t->kind != TOKEN_NAME || t[1].kind != '(' || is_at_variable(r, t + 1) ||
        !chebarb_list_has(" re im ", symbol_of(r, t)->name))
        return -1;
    r->at += 2;
    return symbol_of(r, t)->name[0] == 'i';
}

/* Whether the problem's one function, which is explicit, has this name. */
static int
is_explicit_name(const chebarb_problem_t problem, const char * name)
{
    const size_t prefix = problem->is_complex ? strlen("re(") : 0;

    return strlen(problem->names[0]) == prefix + strlen(name) + (prefix > 0) &&
           strncmp(problem->names[0] + prefix, name, strlen(name)) == 0;
}

static int
read_head(head * h, const chebarb_problem_t problem, const slong * orders, chebarb_reader * r)
{
    const int has_parts = chebarb_problem_has_parts(problem), part = has_parts ? pass_part(r) : -1;

    h->name = r->at;
    if (!chebarb_reader_expect(r, TOKEN_NAME, "the name of a function") ||
        (part >= 0 && !chebarb_reader_expect(r, ')', "\")\"")))
        return 0;

    const chebarb_symbol * symbol = symbol_of(r, h->name);

    if (problem->is_explicit ? !is_explicit_name(problem, symbol->name)
                             : symbol->kind != SYMBOL_UNKNOWN)
        return chebarb_reader_fail(r, h->name->start,
                                   "the problem has no function %s; write, say, candidate %s = ...",
                                   symbol->name, problem->names[0]);
    h->unknown = (problem->is_explicit ? 0 : symbol->index) * (1 + has_parts) + (part > 0);
    h->derivative = h->name->primes + (r->at->kind == TOKEN_PRIMES ? (r->at++)->primes : 0);
    h->is_whole = has_parts && part < 0;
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

/* Makes the top value, which was read from `first` on, the part that the head stands for. */
static int
take_part(chebarb_reader * r, const head * h, const chebarb_token * first)
{
    arb_expr_t part = {{NULL}};

    if (!h->is_whole)
        return !arb_expr_depends_on(top_of(r)->f, VARIABLE_I) ||
               chebarb_reader_fail(r, first->start, "a candidate for a real function must be real");

    const int ok =
        !chebarb_apply_to_parts(part, r->why, h->unknown % 2 ? "im" : "re", top_of(r)->f);

    arb_expr_swap(top_of(r)->f, part);
    arb_expr_clear(part);
    return ok || chebarb_reader_place_failure(r, first->start);
}

/* Reads the list up to its closing bracket. In "1,5, 2,25" the commas are of two kinds. */
static int
read_list(arb_expr_struct ** coeffs, slong * length, const head * h, chebarb_reader * r)
{
    const chebarb_token * decimal_comma = NULL;
    int has_spaced_comma = 0;

    for (slong alloc = 0; r->at->kind != ')' && r->at->kind != ']';)
    {
        const chebarb_token * first = r->at;

        if (!chebarb_reader_complex_constant(r, "a coefficient") || !take_part(r, h, first))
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
read_coefficients(chebarb_candidate_t c, const head * h, chebarb_reader * r)
{
    arb_expr_struct * coeffs = NULL;
    slong length = 0;

    r->at++;

    const int ok = chebarb_reader_expect(r, '(', "\"(\"") && read_list(&coeffs, &length, h, r) &&
                   chebarb_reader_expect(r, ')', "a comma or \")\"");

    chebarb_candidate_append_coeffs(c, h->end, coeffs, length);
    for (slong k = 0; k < length; k++)
        arb_expr_clear(coeffs + k);
    flint_free(coeffs);
    return ok;
}

static int
read_polynomial(chebarb_candidate_t c, const head * h, chebarb_reader * r)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_known(r, "a candidate") || !take_part(r, h, first))
        return 0;
    if (arb_expr_degree(top_of(r)->f) < 0)
        return chebarb_reader_fail(r, first->start,
                                   "a candidate must be a polynomial in the variable, or "
                                   "chebyshev(c0, c1, ...)");
    chebarb_candidate_append_expr(c, h->end, top_of(r)->f);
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
    if (!(r->at->kind == TOKEN_CHEBYSHEV ? read_coefficients : read_polynomial)(c, h, r))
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

/* A statement for a whole complex function gets a head for each part. */
static int
read_heads(head * heads, slong * count, const chebarb_problem_t problem, chebarb_reader * r)
{
    slong * orders = flint_malloc(problem->num_names * sizeof *orders);
    int ok = 1;

    for (slong j = 0; j < problem->num_names; j++)
        orders[j] = chebarb_problem_order(problem, j);
    for (slong i = 0; ok && i < r->num_statements; i++)
    {
        for (int part = 0; ok && r->statements[i].kind == STATEMENT_CANDIDATE && part < 2; part++)
        {
            head * h = heads + (*count)++;

            r->at = r->tokens + r->statements[i].first + 1;
            fmpq_init(h->start);
            fmpq_init(h->end);
            ok = read_head(h, problem, orders, r);
            if (!ok || !h->is_whole)
                break;
            h->unknown += part;
        }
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
    if (r->eigenvalue != NULL)
        return chebarb_reader_read_claims(problem, r, count);

    head * heads = flint_malloc((1 + problem->is_complex) * count * sizeof *heads);

    count = 0;

    int ok = read_heads(heads, &count, problem, r);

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

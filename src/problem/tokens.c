#include <string.h>
#include "problem/reader.h"

/* The brackets that are open in the statement being scanned, as offsets into the text. */
typedef struct
{
    int32_t offsets[CHEBARB_NESTING_LIMIT];
    int depth;
} brackets;

/* The length of the comment that starts at s, or 0. In the middle of a statement, x//2 and x // 2
   are more likely Python's division. */
static size_t
comment_length(const char * s, unsigned char gap, int is_first)
{
    const char next = (char) (*s == '/' && s[1] == '/' ? s[2 + strspn(s + 2, " \t")] : '0');

    if (*s == '#' || (*s == '/' && s[1] == '/' &&
                      (is_first || (gap >= GAP_SPACE && !is_digit(next) && next != '('))))
        return strcspn(s, "\n");
    if ((*s != '/' && *s != '(') || s[1] != '*')
        return 0;

    const char * end = strstr(s + 2, *s == '/' ? "*/" : "*)");

    return end == NULL ? 0 : (size_t) (end + 2 - s);
}

/* Passes spaces and comments, and line ends too if the statement goes on. */
static unsigned char
skip_gap(chebarb_reader * r, int continues, int is_first)
{
    unsigned char gap = GAP_NONE;

    for (const char * s = r->text->chars + r->scanned;; s++)
    {
        const size_t comment = comment_length(s, gap, is_first);

        s += comment > 0 ? comment - 1 : 0;
        if (comment > 0 || *s == ' ' || *s == '\t')
            gap = FLINT_MAX(gap, GAP_SPACE);
        else if (*s == MARK_JOINT)
            gap = FLINT_MAX(gap, GAP_JOINT);
        else if (*s == '\n' && continues)
            gap = GAP_LINE;
        else
        {
            r->scanned = s - r->text->chars;
            return gap;
        }
    }
}

static int
keyword_kind(const char * name)
{
    static const char * const keywords[] = {"let",    "in",       "candidate",
                                            "within", "integral", "chebyshev"};

    if (strchr(name, '_') == NULL)
        for (int i = 0; i <= TOKEN_CHEBYSHEV - TOKEN_LET; i++)
            if (chebarb_names_match(name, keywords[i]))
                return TOKEN_LET + i;
    return TOKEN_NAME;
}

static int
scan_primes(chebarb_token * token, chebarb_reader * r)
{
    for (const char * s = r->text->chars + r->scanned;; s++)
    {
        while (*s == ' ' || *s == '\t')
            s++;
        if (*s != '\'' && *s != '`' && *s != '"')
            return 1;
        token->primes = (uint16_t) (token->primes + 1 + (*s == '"'));
        r->scanned = s + 1 - r->text->chars;
        if (token->primes > ARB_LODE_ORDER_LIMIT)
            return chebarb_reader_fail(r, token->start, "more primes than the limit of %d",
                                       ARB_LODE_ORDER_LIMIT);
    }
}

void
chebarb_reader_intern(chebarb_reader * r, chebarb_token * token)
{
    const char * name = r->text->chars + token->start;

    token->symbol = (int32_t) chebarb_scope_find(&r->scope, name, token->length);
    if (token->symbol < 0)
    {
        token->symbol = (int32_t) chebarb_scope_add(&r->scope, name, token->length);
        symbol_of(r, token)->token_kind = keyword_kind(symbol_of(r, token)->name);
    }
    token->kind = (unsigned char) symbol_of(r, token)->token_kind;
}

static int
scan_name(chebarb_token * token, chebarb_reader * r)
{
    const char * name = r->text->chars + token->start;

    while (is_name_character(name[token->length]))
        token->length++;
    if (token->length > CHEBARB_NAME_LIMIT)
        return chebarb_reader_fail(r, token->start,
                                   "a name is longer than the limit of %d characters",
                                   CHEBARB_NAME_LIMIT);
    chebarb_reader_intern(r, token);
    r->scanned += token->length;
    return token->kind != TOKEN_NAME || scan_primes(token, r);
}

/* Whether the raised dot at s, which follows the number at `number`, may be a decimal point. */
static int
may_be_point(const chebarb_reader * r, const char * number, const char * s)
{
    const char * after = s + 1 + strspn(s + 1, "0123456789");
    const int is_exponent = r->num_tokens > 0 && r->tokens[r->num_tokens - 1].kind == '^';

    return number + strspn(number, "0123456789") == s && after > s + 1 && !is_exponent &&
           *after != '.' && *after != '^';
}

static int
scan_number(chebarb_token * token, chebarb_reader * r)
{
    const char * number = r->text->chars + token->start;
    const char * s = number + token->length;

    token->kind = TOKEN_NUMBER;
    r->scanned += token->length;
    if (to_lower(*s) == 'e' && !is_name_character(s[1]) && s[1] != '^')
        return chebarb_reader_fail(r, r->scanned,
                                   "an e after a number is ambiguous; complete the exponent, as in "
                                   "2e-3, or write a product, as in 2*e");
    if (to_lower(*s) == 'd' && is_digit(s[1 + (s[1] == '+' || s[1] == '-')]))
        return chebarb_reader_fail(r, r->scanned,
                                   "a d after a number is ambiguous; write an exponent with e, as "
                                   "in 2e-3, or a product, as in 2*d");
    if (*s == MARK_DOT && may_be_point(r, number, s))
        return chebarb_reader_fail(r, r->scanned,
                                   "a raised dot between digits is ambiguous; write a decimal "
                                   "point as in 2.5, or a product as in 2*5");
    return 1;
}

static int
refuse_character(const chebarb_reader * r, slong offset)
{
    const char c = r->text->chars[offset];

    if (c != MARK_FOREIGN)
        return chebarb_reader_fail(r, offset, "unexpected character %c; %s", c,
                                   chebarb_advice_on_character(r->text->chars + offset));

    const ulong code = chebarb_reader_locate(r, offset).code;

    return chebarb_reader_fail(r, offset, "unexpected character U+%04lX; %s", (unsigned long) code,
                               code < ' ' ? "is this a text file?"
                                          : "outside comments, retype it in ASCII");
}

static int
scan_operator(chebarb_token * token, chebarb_reader * r)
{
    static const struct
    {
        char text[4];
        unsigned char kind;
    } digraphs[] = {{"+/-", TOKEN_PLUS_MINUS},
                    {"<=", TOKEN_LESS_EQUAL},
                    {">=", TOKEN_GREATER_EQUAL},
                    {"**", '^'},
                    {"==", '='},
                    {":=", '='},
                    {".*", '*'},
                    {"./", '/'},
                    {".^", '^'}};
    char * s = r->text->chars + token->start;

    if (s[0] == '*' && s[1] == '^')
        return chebarb_reader_fail(r, token->start, "write a power of ten as in 1e7, not 1*^7");
    if (s[0] == '/' && s[1] == '/')
        return chebarb_reader_fail(r, token->start,
                                   "this could be a comment or a division; start a comment with #, "
                                   "or write floor(a/b)");
    if ((s[0] == '/' || s[0] == '(') && s[1] == '*')
        return chebarb_reader_fail(r, token->start, "this comment is never closed");
    token->length = 1;
    token->kind = (unsigned char) *s;
    for (size_t i = 0; i < sizeof digraphs / sizeof *digraphs; i++)
    {
        const char * text = digraphs[i].text;

        if (s[0] == text[0] && s[1] == text[1] && (text[2] == '\0' || s[2] == text[2]))
        {
            token->length = (int32_t) strlen(text);
            token->kind = digraphs[i].kind;
        }
    }
    if (*s == MARK_DOT)
        token->kind = *s = '*';
    else if (token->length == 1 && strchr("+-*/^=<>()[],", *s) == NULL)
        return refuse_character(r, token->start);
    r->scanned += token->length;
    return 1;
}

static int
refuse_unclosed(const chebarb_reader * r, const brackets * open)
{
    const slong offset = open->offsets[open->depth - 1];
    const char * s = r->text->chars + r->scanned;

    if (*s == ';' && s[strcspn(s, "[]=\n")] == ']')
        return chebarb_reader_fail(r, r->scanned,
                                   "a semicolon ends the statement; part an interval's ends with "
                                   "a comma, and write decimals with a point, as in [0.5, 1]");
    if (s[-1] == '=' && s[-2] == '=' && s[strcspn(s, ",)]\n")] == ',')
        return chebarb_reader_fail(
            r, r->scanned - 2,
            "the comparisons are < <= > >=; a function's value at one point is found as its limit");
    return chebarb_reader_fail(r, offset, "this %c is never closed", r->text->chars[offset]);
}

/* Whether the statement being scanned has the word "in". */
static int
is_interval(const chebarb_reader * r)
{
    for (slong k = r->num_tokens - 1; k >= 0 && r->tokens[k].kind != TOKEN_END; k--)
        if (r->tokens[k].kind == TOKEN_IN)
            return 1;
    return 0;
}

static int
match_brackets(brackets * open, const chebarb_reader * r, const chebarb_token * token)
{
    if (token->kind == '(' || token->kind == '[')
    {
        if (open->depth == CHEBARB_NESTING_LIMIT)
            return chebarb_reader_fail(r, token->start,
                                       "brackets nest deeper than the limit of %d; name inner "
                                       "parts with let",
                                       CHEBARB_NESTING_LIMIT);
        open->offsets[open->depth++] = token->start;
    }
    else if (token->kind == ')' || token->kind == ']')
    {
        if (open->depth == 0)
            return chebarb_reader_fail(r, token->start, "this %c closes nothing", token->kind);

        const char opening = r->text->chars[open->offsets[--open->depth]];

        if (opening != (token->kind == ')' ? '(' : '['))
            return chebarb_reader_fail(
                r, token->start, "this %c does not match the %c before it%s", token->kind, opening,
                open->depth == 0 && is_interval(r)
                    ? "; an interval has square brackets, even at an infinite end"
                    : "");
    }
    else if (token->kind == '=' && open->depth > 0)
        return refuse_unclosed(r, open);
    return 1;
}

static int
scan_token(chebarb_token * token, chebarb_reader * r)
{
    const char * s = r->text->chars + token->start;

    if (is_letter(*s) || *s == '_')
        return scan_name(token, r);
    if (strchr("'`\"", *s) != NULL && r->num_tokens > 0 && r->tokens[r->num_tokens - 1].kind == ')')
    {
        token->kind = TOKEN_PRIMES;
        token->gap = GAP_NONE;
        return scan_primes(token, r);
    }

    /* Without its point, 0x1 could be a product; rewrite.c decides. */
    const slong hexadecimal = chebarb_hexadecimal_length(s);

    if (hexadecimal > 0 && memchr(s, '.', hexadecimal - 1) != NULL)
    {
        token->kind = TOKEN_NUMBER;
        token->length = (int32_t) hexadecimal;
        r->scanned += hexadecimal;
        return 1;
    }
    token->length = (int32_t) chebarb_number_length(s);
    return token->length > 0 ? scan_number(token, r) : scan_operator(token, r);
}

static int
append_token(chebarb_reader * r, const chebarb_token * token)
{
    if (r->num_tokens == CHEBARB_TOKEN_LIMIT)
        return chebarb_reader_fail(r, token->start,
                                   "the text has more numbers, names and signs than the limit of "
                                   "%ld",
                                   (long) CHEBARB_TOKEN_LIMIT);
    r->tokens = chebarb_reader_grow(r->tokens, &r->tokens_alloc, FLINT_MAX(r->num_tokens + 1, 64),
                                    sizeof *r->tokens);
    r->tokens[r->num_tokens++] = *token;
    return 1;
}

static int
is_operator(int kind)
{
    return kind == '+' || kind == '-' || kind == '*' || kind == '/' || kind == '^' || kind == '=' ||
           is_comparison(kind);
}

int
chebarb_reader_scan(chebarb_reader * r)
{
    const slong first = r->num_tokens;
    brackets open;

    open.depth = 0;
    for (int continues = 1;;)
    {
        const unsigned char gap = skip_gap(r, continues, r->num_tokens == first);
        const char c = r->text->chars[r->scanned];
        chebarb_token token = {.start = (int32_t) r->scanned, .gap = gap};

        if (c == ';' && r->num_tokens == first)
        {
            r->scanned++;
            continue;
        }
        if (c == '\0' || c == '\n' || c == ';')
            return open.depth > 0 ? refuse_unclosed(r, &open) : append_token(r, &token);
        if (!scan_token(&token, r) || !match_brackets(&open, r, &token) || !append_token(r, &token))
            return 0;

        /* Outside brackets a comma parts statements, as it does in print. */
        chebarb_token * last = r->tokens + r->num_tokens - 1;

        if (token.kind == ',' && open.depth == 0 && r->num_tokens > first + 1 &&
            !chebarb_reader_is_decimal_comma(r, last))
        {
            last->kind = TOKEN_END;
            return 1;
        }
        continues = open.depth > 0 || is_operator(token.kind);
    }
}

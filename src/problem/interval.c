#include "problem/reader.h"

/* Reads an end, which may be the infinity of the given sign. */
static int
read_end(arb_expr_t res, int * is_infinite, char ** written, chebarb_reader * r, int side)
{
    const chebarb_token * first = r->at;
    const int sign = chebarb_reader_skip_infinity(r);
    chebarb_text_t text;

    if (sign != 0 && r->eigenvalue == NULL)
        return chebarb_reader_fail(r, first->start,
                                   "only an eigenvalue problem can have an infinite end; cut the "
                                   "interval off, or map it to a finite one");
    if (sign == -side)
        return chebarb_reader_fail(r, first->start,
                                   "the interval is reversed; put the smaller end first");
    *is_infinite = sign != 0;
    if (sign != 0)
        chebarb_reader_push(r);
    else if (!chebarb_reader_constant(r, "an end of the interval"))
        return 0;
    chebarb_reader_pop(res, r);
    chebarb_text_init(text);
    chebarb_reader_write(text, r, first, r->at);
    *written = chebarb_text_finish(text);
    return arb_expr_is_number(res) ||
           chebarb_reader_fail(r, first->start,
                               "an end of the interval must be a finite real number");
}

static int
check_order(const chebarb_problem_t problem, const chebarb_reader * r, slong offset)
{
    chebarb_reason_t why;

    return problem->a_is_infinite || problem->b_is_infinite ||
           arb_expr_verify_interval(why, problem->a, problem->b) == CHEBARB_SUCCESS ||
           chebarb_reader_fail(r, offset, "%s", why->message);
}

int
chebarb_reader_read_interval(chebarb_problem_t problem, chebarb_reader * r)
{
    const chebarb_token * opening = r->at = r->variable + 2;

    if (!chebarb_reader_expect(r, '[', "a closed interval such as [0, 1]") ||
        !read_end(problem->a, &problem->a_is_infinite, &problem->a_text, r, -1))
        return 0;

    const chebarb_token * comma = r->at;

    if (!chebarb_reader_expect(r, ',', "a comma and the interval's other end") ||
        !read_end(problem->b, &problem->b_is_infinite, &problem->b_text, r, 1))
        return 0;
    if (r->at->kind == ',' && chebarb_reader_is_decimal_comma(r, comma))
        r->at = comma;
    return chebarb_reader_expect(r, ']', "\"]\"") &&
           chebarb_reader_expect(r, TOKEN_END, "the end of the statement") &&
           check_order(problem, r, opening->start);
}

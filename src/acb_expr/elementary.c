/* See doc/proofs/complex.rst, "elementary functions". */

#include "acb_expr/internal.h"

void
acb_expr_formulas(acb_expr_t res, const char * re, const char * im, const acb_expr_t z)
{
    const arb_expr_struct parts[] = {*z->re, *z->im};
    acb_expr_t value;

    acb_expr_init(value);
    arb_expr_formula(value->re, re, parts, 2);
    arb_expr_formula(value->im, im, parts, 2);
    acb_expr_swap(res, value);
    acb_expr_clear(value);
}

/* clang-format off */
static const struct
{
    const char * name;
    const char * general[2];   /* at a + i x */
    const char * imaginary[2]; /* at i x */
} rules[] = {
    {"exp", {"exp(a)*cos(x)", "exp(a)*sin(x)"}, {"cos(x)", "sin(x)"}},
    {"sin", {"sin(a)*cosh(x)", "cos(a)*sinh(x)"}, {"0", "sinh(x)"}},
    {"cos", {"cos(a)*cosh(x)", "-sin(a)*sinh(x)"}, {"cosh(x)", "0"}},
    {"sinh", {"sinh(a)*cos(x)", "cosh(a)*sin(x)"}, {"0", "sin(x)"}},
    {"cosh", {"cosh(a)*cos(x)", "sinh(a)*sin(x)"}, {"cos(x)", "0"}},
    {"log", {"log(a^2 + x^2)/2", "2*atan(x/(sqrt(a^2 + x^2) + a))"}, {"log(abs(x))", "pi/2*sign(x)"}},
    {"sqrt", {"sqrt((sqrt(a^2 + x^2) + a)/2)", "x/sqrt(2*(sqrt(a^2 + x^2) + a))"},
             {"sqrt(abs(x)/2)", "sign(x)*sqrt(abs(x)/2)"}},
    {"abs", {"sqrt(a^2 + x^2)", "0"}, {"abs(x)", "0"}}};
/* clang-format on */

/* Beside the cut, r + a cancels in the formulas for log and sqrt, and their enclosures are poor. So
   an argument that may come there takes the complex function itself, if it can. */
static int
composes(acb_expr_t res, const char * name, const acb_expr_t z)
{
    const fmpq * a = arb_expr_rational(z->re);

    if ((strcmp(name, "log") != 0 && strcmp(name, "sqrt") != 0) ||
        (a != NULL && fmpq_sgn(a) >= 0) ||
        (arb_expr_is_constant(z->re) && arb_expr_is_constant(z->im)))
        return 0;

    arb_expr_t outer = {{NULL}};
    acb_expr_t value;

    acb_expr_init(value);
    arb_expr_set_variable(outer);
    arb_expr_call(outer, name, outer);

    const int done = acb_expr_compose(value, outer, z) == NULL;

    if (done)
        acb_expr_swap(res, value);
    acb_expr_clear(value);
    arb_expr_clear(outer);
    return done;
}

int
acb_expr_elementary(acb_expr_t res, const char * name, const acb_expr_t z)
{
    for (size_t k = 0; k < sizeof rules / sizeof *rules; k++)
    {
        const char * const * parts =
            arb_expr_is_zero(z->re) ? rules[k].imaginary : rules[k].general;

        if (strcmp(name, rules[k].name) != 0)
            continue;
        if (acb_expr_is_real(z))
        {
            arb_expr_call(res->re, name, z->re);
            arb_expr_clear(res->im);
        }
        else if (!composes(res, name, z))
            acb_expr_formulas(res, parts[0], parts[1], z);
        return 1;
    }
    return 0;
}

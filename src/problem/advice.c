/* What to write in place of notation from other languages that is not read. */

#include <string.h>
#include "problem/scope.h"

const char *
chebarb_advice_on_character(const char * s)
{
    switch (*s)
    {
        case '\'':
        case '`':
        case '"':
            return "a prime can only follow a name or a round bracket";
        case '|':
            return s[1] == '|' ? "for a or b write max(a, b)" : "write an absolute value as abs(x)";
        case '&':
            return "join tests as in 0 < x < 1 or (x > 0)*(x < 1), and statements with ;";
        case '!':
        case '~':
            return s[1] == '=' ? "the comparisons are < <= > >=" : "write n! as gamma(n + 1)";
        case '?':
            return "write a choice as if(x < 1, a, b)";
        case ':':
            return s[1] == ':' ? "leave out the namespace, as in sin(x)"
                               : "give the interval as in x in [0, 1]";
        case '@':
            return "write the function itself, or name it as in let f(x) = x^2";
        case '{':
        case '}':
            return "group with ( and ), give the interval as in x in [0, 1], and write piecewise "
                   "data as if(x < 1, a, b)";
        case '%':
            return "a comment starts with #, and a remainder is mod(a, b)";
        case '\\':
            return "LaTeX is not read, and a line continues by itself if it ends in an operator";
        case '.':
            return is_letter(s[1]) ? "leave out the module, so write pi for np.pi; but NumPy's "
                                     "sinc(x) is sinc(pi*x) here"
                   : s[1] == '.'   ? "give the interval as in x in [0, 1]; a line continues by "
                                     "itself if it ends in an operator"
                                   : "a number has one decimal point, next to a digit";
        default:
            return "the operators are + - * / ^ and the comparisons";
    }
}

/* So many of the first rows below are also for a name without a bracket. */
#define CONSTANT_HABITS 6

/* Each row has some names, between spaces, and the advice on them. They are not read as aliases
   because their conventions differ from one language to the next, or they are likely to be meant
   as the text's own. */
/* clang-format off */
static const char * const habits[][2] = {
    {" E M_E ", "Euler's number is e"},
    {" I j ", "the imaginary unit is i"},
    {" M_PI M_PI_2 M_PI_4 ", "write pi, pi/2 or pi/4"},
    {" M_LN2 M_LN10 M_SQRT2 M_SQRT1_2 ", "write the constant out, as log(2) or sqrt(2)"},
    {" inf Inf Infinity infinity oo ",
     "infinity can only be an end of the interval, in an eigenvalue problem"},
    {" and And or Or not Not ", "join tests as in 0 < x < 1 or (x > 0)*(x < 1), and statements with ;"},
    {" diff D Derivative deriv gradient ", "write a derivative as y', (p*y')' or dy/dx"},
    {" int Integrate NIntegrate integrate quad sum ", "in a condition, write integral(y)"},
    {" piecewise Piecewise Which select then else ", "write if(x < 0, a, x < 1, b, c)"},
    {" step Step UnitStep H theta ", "the unit step is heaviside(x)"},
    {" dirac Dirac DiracDelta delta ",
     "write a point load as the derivative of a step under one prime, as in "
     "(y' - heaviside(x - 1))'"},
    {" gammainc GammaRegularized ", "the regularised incomplete gamma function is gamma_p(a, x)"},
    {" gammaincc ", "the regularised upper incomplete gamma function is gamma_q(a, x)"},
    {" betainc ", "the regularised incomplete beta function is beta_regularized(a, b, x)"},
    {" psi ", "write digamma(x) or polygamma(n, x)"},
    {" j0 j1 jn jv ", "write bessel_j(n, x)"},
    {" y0 y1 yn yv ", "for the Bessel function write bessel_y(n, x)"},
    {" i0 i1 iv ", "write bessel_i(n, x)"},
    {" k0 k1 kn kv ", "for the Bessel function write bessel_k(n, x)"},
    {" airy ", "write airy_ai(x) or airy_bi(x)"},
    {" ellipke ", "write elliptic_k(m) or elliptic_e(m)"},
    {" fresnel ", "write fresnel_s(x) or fresnel_c(x)"},
    {" legendre ", "write legendre_p(n, x)"},
    {" hermite ", "write hermite_h(n, x), or hermite_he(n, x) for the probabilists' polynomial"},
    {" nthroot Surd ", "write x^(1/n), or cbrt(x)"},
    {" ldexp scalbn ", "write x*2^n"},
    {" lg ", "write log2(x) or log10(x)"}};
/* clang-format on */

int
chebarb_list_has(const char * list, const char * name)
{
    while ((list = strstr(list + 1, name)) != NULL)
        if (list[-1] == ' ' && list[strlen(name)] == ' ')
            return 1;
    return 0;
}

const char *
chebarb_advice_on_name(const char * name, int is_called)
{
    for (size_t k = 0; k < sizeof habits / sizeof *habits; k++)
        if ((is_called || k < CONSTANT_HABITS) && chebarb_list_has(habits[k][0], name))
            return habits[k][1];
    return NULL;
}

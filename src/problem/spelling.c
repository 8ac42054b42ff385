#include <string.h>
#include "base/suggest.h"
#include "problem/scope.h"

int
chebarb_names_match(const char * name, const char * other)
{
    /* A letter with a subscript, as p_i or c_i, is a name of the user's. */
    if (name[0] != '\0' && name[1] == '_')
        return 0;
    for (;; name++, other++)
    {
        while (*name == '_')
            name++;
        while (*other == '_')
            other++;
        if (to_lower(*name) != to_lower(*other))
            return 0;
        if (*name == '\0')
            return 1;
    }
}

/* The table's name for a function that is spelled so, but for case and underscores; or NULL. */
static const char *
in_table(const char * name)
{
    const char * function;

    for (slong i = 0; (function = arb_expr_function_name(i)) != NULL; i++)
        if (function[0] == to_lower(name[0]) && chebarb_names_match(name, function))
            return function;
    return NULL;
}

static const char *
look_up(const char * name, const char * const (*pairs)[2])
{
    while ((*pairs)[0] != NULL && !chebarb_names_match(name, (*pairs)[0]))
        pairs++;
    return (*pairs)[1];
}

static const char * const textbook_names[][2] = {
    {"ln", "log"},        {"arcsin", "asin"},   {"arccos", "acos"},   {"arctan", "atan"},
    {"arcsinh", "asinh"}, {"arccosh", "acosh"}, {"arctanh", "atanh"}, {"arsinh", "asinh"},
    {"arcosh", "acosh"},  {"artanh", "atanh"},  {"tg", "tan"},        {"arctg", "atan"},
    {"ai", "airy_ai"},    {"bi", "airy_bi"},    {"fabs", "abs"},      {"cosec", "csc"},
    {NULL, NULL}};

/* Those of C, NumPy, SciPy, MATLAB and Mathematica that mean the same in each. */
/* clang-format off */
static const char * const foreign_names[][2] = {
    {"if", "if"}, {"where", "if"}, {"ifelse", "if"},
    {"re", "re"}, {"real", "re"}, {"im", "im"}, {"imag", "im"}, {"conj", "conj"},
    {"conjugate", "conj"}, {"arg", "arg"}, {"angle", "arg"},
    {"HeavisideTheta", "heaviside"}, {"sgn", "sign"}, {"ceiling", "ceil"},
    {"absolute", "abs"}, {"minimum", "min"}, {"maximum", "max"}, {"power", "pow"},
    {"arctan2", "atan2"}, {"arccot", "acot"}, {"CubeRoot", "cbrt"},
    {"gammaln", "lgamma"}, {"LogGamma", "lgamma"}, {"ProductLog", "lambertw"}, {"dawsn", "dawson"},
    {"ellipk", "elliptic_k"}, {"ellipe", "elliptic_e"},
    {"expi", "ei"}, {"ExpIntegralEi", "ei"}, {"exp1", "e1"}, {"expn", "expint"},
    {"ExpIntegralE", "expint"}, {"sinint", "si"}, {"SinIntegral", "si"}, {"cosint", "ci"},
    {"CosIntegral", "ci"}, {"hyp0f1", "hypgeom_0f1"}, {"hyp1f1", "hypgeom_1f1"},
    {"hyp2f1", "hypgeom_2f1"}, {"Hypergeometric0F1", "hypgeom_0f1"},
    {"Hypergeometric1F1", "hypgeom_1f1"}, {"Hypergeometric2F1", "hypgeom_2f1"},
    {"eval_legendre", "legendre_p"}, {"eval_chebyt", "chebyshev_t"}, {"eval_chebyu", "chebyshev_u"},
    {"eval_hermite", "hermite_h"}, {"eval_laguerre", "laguerre_l"}, {NULL, NULL}};
/* clang-format on */

const char *
chebarb_function_named(const char * name)
{
    const char * function = in_table(name);

    function = function != NULL ? function : look_up(name, textbook_names);
    return function != NULL ? function : look_up(name, foreign_names);
}

/* The list is closed, so that a new function cannot change the meaning of a stored text. */
const char *
chebarb_namesake_named(const char * name)
{
    static const char namesakes[] =
        " sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh expm1 log1p "
        "sinc cbrt xlogx cot sec csc coth sech csch log2 log10 abs ramp sign floor ceil min max "
        "erf erfc erfi gamma rgamma lgamma digamma zeta lambertw ei si ci shi chi fresnel_s "
        "fresnel_c airy_ai airy_ai_prime airy_bi airy_bi_prime bessel_j bessel_y bessel_i "
        "bessel_k hypgeom_0f1 hypgeom_1f1 hypgeom_2f1 elliptic_k elliptic_e chebyshev_t ";
    const char * function = in_table(name);

    return function != NULL && chebarb_list_has(namesakes, function)
               ? function
               : look_up(name, textbook_names);
}

int
chebarb_is_built_in(const char * name)
{
    return chebarb_function_named(name) != NULL || chebarb_names_match(name, "pi") ||
           strcmp(name, "e") == 0 || strcmp(name, "i") == 0;
}

/* The search for the known name nearest to a word. */
typedef struct
{
    const char *word, *best;
    slong limit; /* on the distance of a better one */
} search;

static void
consider(search * s, const char * name)
{
    const slong distance = chebarb_edit_distance(s->word, strlen(s->word), name);

    if (distance <= s->limit)
    {
        s->best = name;
        s->limit = distance - 1;
    }
}

const char *
chebarb_scope_suggest(const chebarb_scope * scope, const char * name, int is_called)
{
    static const char * const words[] = {"pi", "let", "candidate", "within"};
    search s = {name, NULL, chebarb_suggest_limit(strlen(name))};

    for (slong i = 0; i < scope->length; i++)
        if (scope->symbols[i].kind != SYMBOL_FREE)
            consider(&s, scope->symbols[i].name);
    for (size_t i = 0; !is_called && i < sizeof words / sizeof *words; i++)
        consider(&s, words[i]);
    if (!is_called)
        return s.best;
    for (slong i = 0; arb_expr_function_name(i) != NULL; i++)
        consider(&s, arb_expr_function_name(i));
    consider(&s, "integral");
    consider(&s, "chebyshev");
    return s.best;
}

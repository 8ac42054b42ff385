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

const char *
chebarb_function_named(const char * name)
{
    static const char * const aliases[][2] = {
        {"ln", "log"},        {"arcsin", "asin"},   {"arccos", "acos"},   {"arctan", "atan"},
        {"arcsinh", "asinh"}, {"arccosh", "acosh"}, {"arctanh", "atanh"}, {"arsinh", "asinh"},
        {"arcosh", "acosh"},  {"artanh", "atanh"},  {"tg", "tan"},        {"arctg", "atan"},
        {"ai", "airy_ai"},    {"bi", "airy_bi"},    {"fabs", "abs"},      {"cosec", "csc"}};
    const char * function;

    for (slong i = 0; (function = arb_expr_function_name(i)) != NULL; i++)
        if (function[0] == to_lower(name[0]) && chebarb_names_match(name, function))
            return function;
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
        if (chebarb_names_match(name, aliases[i][0]))
            return aliases[i][1];
    return NULL;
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
    return strcmp(name, "int") == 0 ? "integral" : s.best;
}

#include <string.h>
#include "problem/scope.h"

#define FIRST_SLOTS 32

void
chebarb_scope_clear(chebarb_scope * scope)
{
    for (slong i = 0; i < scope->length; i++)
    {
        flint_free(scope->symbols[i].name);
        arb_expr_clear(scope->symbols[i].value.f);
    }
    flint_free(scope->symbols);
    flint_free(scope->slots);
}

/* The slot that holds the name, or the empty one where it belongs. The hash is FNV-1a. */
static slong
slot_of(const chebarb_scope * scope, const char * name, slong length)
{
    const slong mask = scope->num_slots - 1;
    ulong hash = 2166136261U;

    for (slong i = 0; i < length; i++)
        hash = (hash ^ (unsigned char) name[i]) * 16777619U;
    for (slong i = (slong) ((hash ^ hash >> 16) & mask);; i = (i + 1) & mask)
    {
        if (scope->slots[i] == 0)
            return i;

        const char * other = scope->symbols[scope->slots[i] - 1].name;

        if (strncmp(other, name, length) == 0 && other[length] == '\0')
            return i;
    }
}

slong
chebarb_scope_find(const chebarb_scope * scope, const char * name, slong length)
{
    return scope->length == 0 ? -1 : scope->slots[slot_of(scope, name, length)] - 1;
}

static void
rehash(chebarb_scope * scope)
{
    flint_free(scope->slots);
    scope->num_slots = FLINT_MAX(FIRST_SLOTS, 2 * scope->num_slots);
    scope->slots = flint_calloc(scope->num_slots, sizeof *scope->slots);
    scope->symbols = chebarb_reader_grow(scope->symbols, &scope->alloc, scope->num_slots / 4,
                                         sizeof *scope->symbols);
    for (slong i = 0; i < scope->length; i++)
    {
        const char * name = scope->symbols[i].name;

        scope->slots[slot_of(scope, name, (slong) strlen(name))] = i + 1;
    }
}

slong
chebarb_scope_add(chebarb_scope * scope, const char * name, slong length)
{
    if (scope->length == scope->alloc)
        rehash(scope);
    scope->symbols[scope->length] = (chebarb_symbol){.name = chebarb_name_copy(name, length)};
    scope->slots[slot_of(scope, name, length)] = scope->length + 1;
    return scope->length++;
}

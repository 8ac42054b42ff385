#include "arb_expr/internal.h"

#define INITIAL_SIZE 64

typedef struct
{
    const expr_node * node;
    slong step;
} entry;

/* An open hash table from nodes to steps; its size is a power of two. */
typedef struct
{
    entry * entries;
    slong size, used;
} table;

typedef struct
{
    expr_listing * list;
    slong alloc;
    table by_address, by_shape;
} builder;

static slong
first_slot(const table * t, const expr_node * node, int by_shape)
{
    ulong hash = by_shape ? node->hash : ((ulong) node * (ulong) 0x9e3779b97f4a7c15ULL) >> 12;
    return (slong) (hash & (ulong) (t->size - 1));
}

static void
place(table * t, entry e, int by_shape)
{
    slong i = first_slot(t, e.node, by_shape);
    while (t->entries[i].node != NULL)
        i = (i + 1) & (t->size - 1);
    t->entries[i] = e;
    t->used++;
}

static void
insert(table * t, entry e, int by_shape)
{
    if (2 * t->used >= t->size)
    {
        table larger = {flint_calloc(4 * t->size, sizeof(entry)), 4 * t->size, 0};
        for (slong i = 0; i < t->size; i++)
            if (t->entries[i].node != NULL)
                place(&larger, t->entries[i], by_shape);
        flint_free(t->entries);
        *t = larger;
    }
    place(t, e, by_shape);
}

/* The node's step, or -1 if it has not been listed. */
static slong
step_of(const builder * b, const expr_node * node)
{
    const table * t = &b->by_address;
    for (slong i = first_slot(t, node, 0); t->entries[i].node != NULL; i = (i + 1) & (t->size - 1))
        if (t->entries[i].node == node)
            return t->entries[i].step;
    return -1;
}

static int
same_step(const expr_step * s, const expr_step * t)
{
    const expr_node *m = s->node, *n = t->node;
    if (m->hash != n->hash || m->op != n->op || m->count != n->count)
        return 0;
    for (int i = 0; i < m->count; i++)
        if (s->args[i] != t->args[i])
            return 0;
    switch (m->op)
    {
        case EXPR_RATIONAL:
            return fmpq_equal(m->rational, n->rational);
        case EXPR_BALL:
        case EXPR_WITHIN:
            return m == n;
        case EXPR_CALLBACK:
            return m->callback.func == n->callback.func && m->callback.param == n->callback.param;
        case EXPR_OTHER_VARIABLE:
            return m->last_variable == n->last_variable;
        case EXPR_POW_UI:
            return m->exponent == n->exponent;
        case EXPR_APPLY:
            return m->function == n->function;
        default:
            return 1;
    }
}

/* The index of an earlier step built alike, or else of this one, appended. */
static slong
intern(builder * b, const expr_step * step)
{
    expr_listing * list = b->list;
    const table * t = &b->by_shape;
    for (slong i = first_slot(t, step->node, 1); t->entries[i].node != NULL;
         i = (i + 1) & (t->size - 1))
        if (same_step(step, list->steps + t->entries[i].step))
            return t->entries[i].step;

    if (list->length == b->alloc)
    {
        b->alloc *= 2;
        list->steps = flint_realloc(list->steps, b->alloc * sizeof(expr_step));
    }
    list->steps[list->length] = *step;
    for (int i = 0; i < step->node->count; i++)
        list->steps[step->args[i]].last_use = list->length;
    insert(&b->by_shape, (entry){step->node, list->length}, 1);
    return list->length++;
}

/* Lists the node and returns NULL, or returns an argument that must be listed first. */
static const arb_expr_struct *
visit(builder * b, const arb_expr_t f)
{
    const expr_node * node = arb_expr_root(f);
    expr_step step = {.expr = *f, .node = node, .last_use = -1, .optional = 1};
    for (int i = 0; i < node->count; i++)
    {
        step.args[i] = step_of(b, arb_expr_root(node->args + i));
        if (step.args[i] < 0)
            return node->args + i;
    }
    insert(&b->by_address, (entry){node, intern(b, &step)}, 0);
    return NULL;
}

static void
mark_required(expr_listing * list)
{
    list->steps[list->length - 1].optional = 0;
    for (slong i = list->length - 1; i >= 0; i--)
    {
        const expr_step * step = list->steps + i;
        const int required = step->node->op == EXPR_SELECT ? 1 : step->node->count;

        for (int j = 0; j < required && !step->optional; j++)
            list->steps[step->args[j]].optional = 0;
    }
}

void
arb_expr_listing_init(expr_listing * list, const arb_expr_t f)
{
    builder b = {list,
                 INITIAL_SIZE / 4,
                 {flint_calloc(INITIAL_SIZE, sizeof(entry)), INITIAL_SIZE, 0},
                 {flint_calloc(INITIAL_SIZE, sizeof(entry)), INITIAL_SIZE, 0}};
    *list = (expr_listing){flint_malloc(b.alloc * sizeof(expr_step)), 0};

    slong depth = 1, alloc = INITIAL_SIZE;
    arb_expr_struct * stack = flint_malloc(alloc * sizeof(arb_expr_struct));
    stack[0] = *f;
    while (depth > 0)
    {
        const arb_expr_struct * first = visit(&b, stack + depth - 1);
        if (depth == alloc)
        {
            alloc *= 2;
            stack = flint_realloc(stack, alloc * sizeof(arb_expr_struct));
        }
        if (first == NULL)
            depth--;
        else
            stack[depth++] = *first;
    }
    mark_required(list);
    flint_free(stack);
    flint_free(b.by_address.entries);
    flint_free(b.by_shape.entries);
}

void
arb_expr_listing_clear(expr_listing * list)
{
    flint_free(list->steps);
}

#include <string.h>
#include "chebd/internal.h"

void
chebd_init(chebd_t f)
{
    *f = (chebd_struct){NULL, 0, 0, 0};
}

void
chebd_clear(chebd_t f)
{
    flint_free(f->c);
}

chebd_struct *
chebd_vec_init(slong count)
{
    chebd_struct * vec = flint_malloc(FLINT_MAX(count, 1) * sizeof(chebd_struct));
    for (slong i = 0; i < count; i++)
        chebd_init(vec + i);
    return vec;
}

void
chebd_vec_clear(chebd_struct * vec, slong count)
{
    for (slong i = 0; i < count; i++)
        chebd_clear(vec + i);
    flint_free(vec);
}

void
chebd_resize(chebd_t f, slong len)
{
    if (len > f->alloc)
    {
        f->alloc = FLINT_MAX(len, f->alloc + f->alloc / 2);
        f->c = flint_realloc(f->c, f->alloc * sizeof(double));
    }
    if (len > f->length)
        memset(f->c + f->length, 0, (len - f->length) * sizeof(double));
    f->length = len;
}

void
chebd_set(chebd_t res, const chebd_t f)
{
    chebd_resize(res, f->length);
    if (f->length > 0)
        memmove(res->c, f->c, f->length * sizeof(double));
    res->err = f->err;
}

/* See doc/proofs/galerkin.rst, "Lipschitz matrix". */

#include "arb_lode_galerkin/newton.h"

void
galerkin_lipschitz_init(galerkin_lipschitz * lambda, slong p)
{
    *lambda = (galerkin_lipschitz){p, _mag_vec_init(p * p), _mag_vec_init(p * p),
                                   _mag_vec_init(p * p), _mag_vec_init(p * p)};
}

void
galerkin_lipschitz_clear(galerkin_lipschitz * lambda)
{
    const slong size = lambda->p * lambda->p;
    _mag_vec_clear(lambda->total, size);
    _mag_vec_clear(lambda->approximation, size);
    _mag_vec_clear(lambda->truncation, size);
    _mag_vec_clear(lambda->coefficients, size);
}

/* See doc/proofs/galerkin.rst, "infinite tail". */
void
galerkin_tail_variation(mag_ptr res, const galerkin_kernel * kernel, mag_srcptr inverse_norm,
                        slong i0)
{
    const slong p = kernel->p;
    mag_ptr diagonal = _mag_vec_init(2 * p * p), initial = diagonal + p * p;
    mag_t t;

    mag_init(t);
    for (slong i = 0; i < p * p; i++)
        for (slong m = 0; m < kernel->blocks[i].count; m++)
        {
            galerkin_block_norm(t, kernel->blocks + i, m);
            mag_mul_ui(t, t, m + 1);
            mag_div_ui(t, t, i0 - (m + 1));
            mag_div_ui(t, t, i0 + (m + 1));
            mag_add(diagonal + i, diagonal + i, t);
            for (int k = 0; k < 2; k++)
            {
                mag_mul_ui(t, t, m + 1);
                mag_div_ui(t, t, i0);
            }
            mag_add(initial + i, initial + i, t);
        }

    arb_perov_mul(res, inverse_norm, initial, p, p, p);
    for (slong i = 0; i < p * p; i++)
        mag_add(res + i, res + i, diagonal + i);
    _mag_vec_clear(diagonal, 2 * p * p);
    mag_clear(t);
}

typedef struct
{
    const galerkin_kernel * kernel;
    const galerkin_inverse * a;
    galerkin_vector column, image;
    mag_ptr error, norms;
} workspace;

/* Raises column `index` mod p of the matrix to the image's norms over [from, to), with its error.
 */
static void
raise_to_image(mag_ptr matrix, const workspace * w, slong index, slong from, slong to)
{
    const slong p = w->kernel->p;

    galerkin_vector_norms(NULL, w->norms, &w->image, p, from, to);
    for (slong i = 0; i < p; i++)
    {
        mag_ptr entry = matrix + i * p + index % p;
        if (from == 0)
            mag_add(w->norms + i, w->norms + i, w->error + i);
        mag_max(entry, entry, w->norms + i);
    }
}

/* The image of one basis vector under A (I + K) - I. */
static void
set_image(workspace * w, slong index)
{
    const int below = index < w->a->size;

    galerkin_kernel_column(&w->column, w->kernel, index);
    if (below)
        w->column.x[index] += 1;
    galerkin_inverse_apply(&w->image, w->error, w->a, &w->column);
    if (below)
        w->image.x[index] -= 1;
}

/* Takes in the columns up to degree n + d, and sets `last` to the norms of the next. */
static chebarb_status
explicit_columns(galerkin_lipschitz * lambda, mag_ptr last, workspace * w, const chebarb_job_t job)
{
    const slong p = lambda->p, size = w->a->size, end = size + p * w->kernel->d;
    chebarb_status status = CHEBARB_SUCCESS;

    for (slong index = 0; !status && index < end + p; index++)
    {
        set_image(w, index);
        if (index < size)
            raise_to_image(lambda->approximation, w, index, 0, size);
        raise_to_image(index < end ? lambda->truncation : last, w, index, index < size ? size : 0,
                       w->image.size);
        if (index % GALERKIN_COLUMNS_A_TICK == 0)
            status = chebarb_job_tick(job, "bounding the Newton operator", index, end);
    }
    return status;
}

chebarb_status
galerkin_lipschitz_prove(galerkin_lipschitz * lambda, const galerkin_kernel * kernel,
                         const galerkin_inverse * a, const chebarb_job_t job)
{
    const slong p = kernel->p, i0 = a->size / p + kernel->d;
    mag_ptr last = _mag_vec_init(2 * p * (p + 1)), tail = last + p * p;
    workspace w = {.kernel = kernel, .a = a, .error = tail + p * p, .norms = tail + p * p + p};

    galerkin_vector_init(&w.column, p * (i0 + kernel->d + 1));
    galerkin_vector_init(&w.image, w.column.size);
    galerkin_lipschitz_clear(lambda);
    galerkin_lipschitz_init(lambda, p);

    const chebarb_status status = explicit_columns(lambda, last, &w, job);

    galerkin_tail_variation(tail, kernel, a->norm, i0);
    arb_perov_mul(lambda->coefficients, a->norm, kernel->defect, p, p, p);
    for (slong i = 0; i < p * p; i++)
    {
        mag_add(tail + i, tail + i, last + i);
        mag_max(lambda->truncation + i, lambda->truncation + i, tail + i);
        mag_add(lambda->total + i, lambda->approximation + i, lambda->truncation + i);
        mag_add(lambda->total + i, lambda->total + i, lambda->coefficients + i);
        if (mag_is_inf(a->norm + i))
            mag_inf(lambda->total + i);
    }

    galerkin_vector_clear(&w.column);
    galerkin_vector_clear(&w.image);
    _mag_vec_clear(last, 2 * p * (p + 1));
    return status;
}

#include <math.h>
#include "arb_lode_resolvent/guess/dmat.h"
#include "arb_lode_resolvent/guess/schur.h"
#include "arb_lode_resolvent/guess/spectrum.h"

/* An eigenvalue this much smaller than the largest may be rounding error, and counts as slow. */
#define EIGENVALUE_NOISE 0x1p-44

/* The label of the slow group. */
#define SLOW (-1)

typedef struct
{
    slong p;
    dcomplex *triangle, *vectors;
    slong * group; /* by eigenvalue: the first of its group, or SLOW */
} modes_struct;

void
resolvent_spectrum_init(spectrum_struct * spectrum, slong p)
{
    *spectrum = (spectrum_struct){.p = p};
    spectrum->sizes = flint_malloc(p * sizeof(slong));
    spectrum->sides = flint_malloc(p * sizeof(int));
    spectrum->basis = flint_calloc(p * p, sizeof(double));
}

void
resolvent_spectrum_clear(spectrum_struct * spectrum)
{
    flint_free(spectrum->sizes);
    flint_free(spectrum->sides);
    flint_free(spectrum->basis);
}

static dcomplex
eigenvalue(const modes_struct * modes, slong i)
{
    return modes->triangle[i * modes->p + i];
}

static void
merge(modes_struct * modes, slong i, slong j)
{
    const slong kept = FLINT_MIN(modes->group[i], modes->group[j]);
    const slong gone = FLINT_MAX(modes->group[i], modes->group[j]);

    for (slong k = 0; k < modes->p; k++)
        if (modes->group[k] == gone)
            modes->group[k] = kept;
}

static void
form_groups(modes_struct * modes, spectrum_struct * spectrum, double nearness, int only)
{
    const slong p = modes->p;
    double largest = 0;

    for (slong i = 0; i < p; i++)
        largest = fmax(largest, cabs(eigenvalue(modes, i)));
    for (slong i = 0; i < p; i++)
    {
        const double rate = creal(eigenvalue(modes, i));
        const int fast = fabs(rate) >= fmax(FAST_RATE, EIGENVALUE_NOISE * largest);

        modes->group[i] = fast && rate * only >= 0 ? i : SLOW;
    }
    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < i; j++)
        {
            const dcomplex x = eigenvalue(modes, i), y = eigenvalue(modes, j);

            if (cabs(x - y) <= nearness * fmin(fabs(creal(x)), fabs(creal(y))))
                merge(modes, i, j);
        }
    spectrum->fastest = spectrum->fastest_slow = 0;
    for (slong i = 0; i < p; i++)
    {
        const double rate = fabs(creal(eigenvalue(modes, i)));

        spectrum->fastest = fmax(spectrum->fastest, rate);
        if (modes->group[i] == SLOW && rate >= EIGENVALUE_NOISE * largest)
            spectrum->fastest_slow = fmax(spectrum->fastest_slow, rate);
    }
}

/* Makes each group's vectors span an invariant subspace. It finds a unit triangular X for which
   B = X^-1 U X has entries only within groups; B replaces the triangle U. */
static void
separate_groups(modes_struct * modes)
{
    const slong p = modes->p;
    const dcomplex * U = modes->triangle;
    dcomplex * X = flint_calloc(2 * p * p, sizeof(dcomplex));
    dcomplex * B = X + p * p;

    for (slong j = 0; j < p; j++)
    {
        X[j * p + j] = 1;
        for (slong i = j - 1; i >= 0; i--)
        {
            dcomplex sum = U[i * p + j];

            for (slong k = i + 1; k < j; k++)
                sum += U[i * p + k] * X[k * p + j] - X[i * p + k] * B[k * p + j];
            if (modes->group[i] == modes->group[j])
                B[i * p + j] = sum;
            else
                X[i * p + j] = sum / (U[j * p + j] - U[i * p + i]);
        }
    }
    for (slong i = 0; i < p; i++)
        for (slong j = p - 1; j > 0; j--)
            for (slong k = 0; k < j; k++)
                modes->vectors[i * p + j] += modes->vectors[i * p + k] * X[k * p + j];
    flint_free(X);
}

/* Sets column `to` of the basis to a real unit vector: the part of eigenvector j that is orthogonal
   to the columns from `first` on, turned to be as real as it can. Returns that part's length,
   against the vector's. */
static double
set_real_column(spectrum_struct * spectrum, slong first, slong to, const modes_struct * modes,
                slong j, dcomplex * v)
{
    const slong p = modes->p;
    double * basis = spectrum->basis;
    double before = 0, after = 0;
    dcomplex square = 0;

    for (slong i = 0; i < p; i++)
    {
        v[i] = modes->vectors[i * p + j];
        before = hypot(before, cabs(v[i]));
    }
    for (slong k = first; k < to; k++)
    {
        dcomplex dot = 0;

        for (slong i = 0; i < p; i++)
            dot += basis[i * p + k] * v[i];
        for (slong i = 0; i < p; i++)
            v[i] -= dot * basis[i * p + k];
    }
    for (slong i = 0; i < p; i++)
        square += v[i] * v[i];

    const dcomplex turn = square == 0 ? 1 : conj(csqrt(square / cabs(square)));

    for (slong i = 0; i < p; i++)
    {
        basis[i * p + to] = creal(turn * v[i]);
        after = hypot(after, basis[i * p + to]);
    }
    for (slong i = 0; i < p; i++)
        basis[i * p + to] /= after;
    return after / before;
}

/* An orthonormal real basis of a group that is its own conjugate. It follows the vectors' order
   where it can, so that the group's matrix stays nearly triangular. */
static void
span_real_group(spectrum_struct * spectrum, slong first, slong size, const modes_struct * modes,
                slong group)
{
    dcomplex * v = flint_malloc(modes->p * sizeof(dcomplex));
    slong to = first;

    for (double enough = 0.125; to < first + size && enough > EIGENVALUE_NOISE; enough /= 16)
        for (slong j = 0; j < modes->p && to < first + size; j++)
            to += modes->group[j] == group &&
                  set_real_column(spectrum, first, to, modes, j, v) > enough;
    flint_free(v);
}

/* The real and imaginary parts of a group's vectors, which also span its conjugate. */
static void
span_complex_group(spectrum_struct * spectrum, slong to, const modes_struct * modes, slong group)
{
    const slong p = modes->p;

    for (slong j = 0; j < p; j++)
    {
        double size = 0;

        if (modes->group[j] != group)
            continue;
        for (slong i = 0; i < p; i++)
            size = fmax(size, cabs(modes->vectors[i * p + j]));
        for (slong i = 0; i < p; i++)
        {
            spectrum->basis[i * p + to] = creal(modes->vectors[i * p + j]) / size;
            spectrum->basis[i * p + to + 1] = cimag(modes->vectors[i * p + j]) / size;
        }
        to += 2;
    }
}

/* Shortens a fast group's later columns, `step` at a time, until the entries above the diagonal of
   its matrix are small against the diagonal. `image` is the whole matrix in the basis. */
static void
flatten_group(spectrum_struct * spectrum, const double * image, slong first, slong size, slong step)
{
    const slong p = spectrum->p;
    double * scale = flint_malloc(p * sizeof(double));

    for (slong j = first; j < first + size; j += step)
    {
        const double allowed = fabs(image[j * p + j]) / (double) (2 * size);
        double s = 1;

        for (slong i = first; i < j; i++)
            for (slong l = j; l < j + step; l++)
                s = fmin(s, allowed * scale[i] / fabs(image[i * p + l]));
        for (slong l = j; l < j + step; l++)
        {
            scale[l] = s;
            for (slong i = 0; i < p; i++)
                spectrum->basis[i * p + l] *= s;
        }
    }
    flint_free(scale);
}

/* Appends the group's columns from `first` on, and returns how many belong together: 1 in a real
   group and 2 in a complex one. Returns 0 for an empty group, or a complex one's conjugate. */
static slong
append_group(spectrum_struct * spectrum, slong first, const modes_struct * modes, slong group,
             double nearness)
{
    slong size = 0;
    int real = group == SLOW;

    for (slong j = 0; j < modes->p; j++)
        if (modes->group[j] == group)
        {
            const dcomplex z = eigenvalue(modes, j);

            size++;
            real |= 2 * fabs(cimag(z)) <= nearness * fabs(creal(z));
        }
    if (size == 0 || (!real && cimag(eigenvalue(modes, group)) < 0) ||
        first + (real ? size : 2 * size) > modes->p)
        return 0;
    if (real)
        span_real_group(spectrum, first, size, modes, group);
    else
        span_complex_group(spectrum, first, modes, group);
    spectrum->sizes[spectrum->count] = real ? size : 2 * size;
    spectrum->sides[spectrum->count++] =
        group == SLOW ? 0 : (creal(eigenvalue(modes, group)) > 0 ? 1 : -1);
    return real ? 1 : 2;
}

static int
choose_basis(spectrum_struct * spectrum, const modes_struct * modes, const double * m,
             double nearness)
{
    const slong p = modes->p;
    slong * steps = flint_malloc((p + 1) * sizeof(slong));
    double * image = flint_malloc(3 * p * p * sizeof(double));
    double *inverse = image + p * p, *product = inverse + p * p;
    slong first = 0;

    spectrum->count = 0;
    for (slong group = SLOW; group < p; group++)
    {
        const slong g = spectrum->count;

        steps[g] = append_group(spectrum, first, modes, group, nearness);
        first += steps[g] > 0 ? spectrum->sizes[g] : 0;
    }

    const int found = first == p && resolvent_dmat_inverse(inverse, spectrum->basis, product, p);

    if (found)
    {
        resolvent_dmat_mul(product, m, spectrum->basis, p);
        resolvent_dmat_mul(image, inverse, product, p);
        first = 0;
        for (slong g = 0; g < spectrum->count; first += spectrum->sizes[g++])
            if (spectrum->sides[g] != 0)
                flatten_group(spectrum, image, first, spectrum->sizes[g], steps[g]);
    }
    flint_free(steps);
    flint_free(image);
    return found;
}

int
resolvent_spectrum_find(spectrum_struct * spectrum, const double * m, double nearness, int only)
{
    const slong p = spectrum->p;
    modes_struct modes = {.p = p};

    modes.triangle = flint_malloc(2 * p * p * sizeof(dcomplex));
    modes.vectors = modes.triangle + p * p;
    modes.group = flint_malloc(p * sizeof(slong));

    int found = resolvent_schur(modes.triangle, modes.vectors, m, p);

    if (found)
    {
        form_groups(&modes, spectrum, nearness, only);
        separate_groups(&modes);
        found = choose_basis(spectrum, &modes, m, nearness);
    }
    flint_free(modes.triangle);
    flint_free(modes.group);
    return found;
}

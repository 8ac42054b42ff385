#include <math.h>
#include <string.h>
#include "report/decimal.h"
#include "report/panel.h"

#define COLUMNS_PER_PIXEL 2
#define MARGIN 0.06
/* A curve that varies by less than this share of its size is drawn as a constant. */
#define FLAT 1e-4
#define TICK_SPACING_X 75.0
#define TICK_SPACING_Y 32.0
#define MAX_TICKS 32
#define LABEL_LENGTH 12

void
chebarb_trace_init(chebarb_trace * trace, const chebarb_panel * panel)
{
    trace->length = (slong) panel->width * COLUMNS_PER_PIXEL + 1;
    trace->columns = flint_calloc(trace->length, sizeof *trace->columns);
    trace->low = INFINITY;
    trace->high = -INFINITY;
}

void
chebarb_trace_clear(chebarb_trace * trace)
{
    flint_free(trace->columns);
}

void
chebarb_trace_add(chebarb_trace * trace, double share, double y)
{
    const double place = fmin(fmax(share, 0), 1) * (double) (trace->length - 1);
    chebarb_trace_column * column = trace->columns + lround(place);

    if (!isfinite(y))
        return;
    if (!column->used || y < column->low)
    {
        column->low = y;
        column->low_share = share;
    }
    if (!column->used || y > column->high)
    {
        column->high = y;
        column->high_share = share;
    }
    column->used = 1;
    trace->low = fmin(trace->low, y);
    trace->high = fmax(trace->high, y);
}

void
chebarb_svg_escape(chebarb_text_t out, const char * text, slong most)
{
    for (slong n = 0; *text && n < most; n++)
    {
        if (strchr("<>&", *text))
            chebarb_text_printf(out, "&#%d;", *text++);
        else
            text = chebarb_text_character(out, text);
    }
    chebarb_text_append(out, *text ? "..." : "");
}

/* A coordinate, to a tenth of a pixel; printf's %f would follow the locale. */
static void
put_pixels(chebarb_text_t out, const char * before, double x)
{
    const long tenths = lround(10 * fmax(x, 0));

    chebarb_text_printf(out, "%s%ld.%ld", before, tenths / 10, tenths % 10);
}

void
chebarb_svg_open_text(chebarb_text_t out, double x, double y, const char * anchor)
{
    put_pixels(out, "<text x=\"", x);
    put_pixels(out, "\" y=\"", y);
    chebarb_text_printf(out, "\" text-anchor=\"%s\">", anchor);
}

void
chebarb_panel_fit(chebarb_panel * panel, double low, double high)
{
    if (!(low <= high))
        low = high = 0;

    const double size = fmax(fabs(low), fabs(high));
    const double margin = high - low > FLAT * size ? MARGIN * (high - low)
                          : size > 0               ? size / 2
                                                   : 1;
    panel->low = low - margin;
    panel->high = high + margin;
}

void
chebarb_panel_frame(chebarb_text_t out, const chebarb_panel * panel)
{
    put_pixels(out, "<rect x=\"", panel->x);
    put_pixels(out, "\" y=\"", panel->y);
    put_pixels(out, "\" width=\"", panel->width);
    put_pixels(out, "\" height=\"", panel->height);
    chebarb_text_append(out, "\" fill=\"none\" stroke=\"#555\"/>\n");
}

void
chebarb_panel_point(chebarb_text_t out, const chebarb_panel * panel, char command, double share,
                    double y)
{
    const double depth = (panel->high - y) / (panel->high - panel->low);

    put_pixels(out, (const char[]){command, '\0'}, panel->x + share * panel->width);
    put_pixels(out, " ", panel->y + fmin(fmax(depth, 0), 1) * panel->height);
}

void
chebarb_panel_line(chebarb_text_t out, const chebarb_panel * panel, const chebarb_trace * trace,
                   const char * colour)
{
    char command = 'M';

    chebarb_text_printf(out, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"1.2\" d=\"", colour);
    for (const chebarb_trace_column * c = trace->columns; c < trace->columns + trace->length; c++)
    {
        const int rises = c->low_share <= c->high_share;

        if (!c->used)
            continue;
        chebarb_panel_point(out, panel, command, fmin(c->low_share, c->high_share),
                            rises ? c->low : c->high);
        command = 'L';
        if (c->low != c->high)
            chebarb_panel_point(out, panel, command, fmax(c->low_share, c->high_share),
                                rises ? c->high : c->low);
    }
    chebarb_text_append(out, "\"/>\n");
}

void
chebarb_panel_dots(chebarb_text_t out, const chebarb_panel * panel, const chebarb_trace * trace,
                   const char * colour)
{
    slong used = 0;

    for (slong i = 0; i < trace->length; i++)
        used += trace->columns[i].used;
    chebarb_text_printf(out,
                        "<path stroke=\"%s\" stroke-width=\"%d\" stroke-linecap=\"round\" d=\"",
                        colour, used > trace->length / 8 ? 2 : 4);
    for (const chebarb_trace_column * c = trace->columns; c < trace->columns + trace->length; c++)
        for (int i = 0; c->used && i < 1 + (c->low != c->high); i++)
        {
            chebarb_panel_point(out, panel, 'M', i ? c->low_share : c->high_share,
                                i ? c->low : c->high);
            chebarb_text_append(out, "h.01");
        }
    chebarb_text_append(out, "\"/>\n");
}

typedef struct
{
    char * labels[MAX_TICKS];
    double shares[MAX_TICKS];
    int count;
} ticks;

/* Returns 1, 2, 5 or 10, which times unit = 10^e divides the width into about `wanted` steps. */
static ulong
choose_step(arb_t unit, fmpz_t e, const arb_t width, double wanted, chebarb_axis kind, slong prec)
{
    arb_t step;
    mag_t size;

    arb_init(step);
    mag_init(size);
    arb_div_ui(step, width, (ulong) fmax(round(wanted), 3), prec);
    arb_get_mag(size, step);
    chebarb_decimal_exponent(e, size);
    if (kind != CHEBARB_AXIS_REAL && fmpz_sgn(e) < 0)
        fmpz_zero(e);
    arb_set_ui(unit, 10);
    arb_pow_fmpz(unit, unit, e, prec + (slong) fmpz_bits(e));
    arb_div(step, step, unit, prec);

    const double digit = arf_get_d(arb_midref(step), ARF_RND_NEAR);
    arb_clear(step);
    mag_clear(size);
    return digit < 1.4 ? 1 : digit < 3.2 ? 2 : digit < 7.1 ? 5 : 10;
}

/* Finds none if the axis is too short, for its distance from 0, to have short labels. */
static void
find_ticks(ticks * res, const arb_t low, const arb_t high, double wanted, chebarb_axis kind)
{
    const slong prec = 64;
    arb_t width, unit, t;
    fmpz_t e, m;

    res->count = 0;
    arb_init(width);
    arb_init(unit);
    arb_init(t);
    fmpz_init(e);
    fmpz_init(m);
    arb_sub(width, high, low, prec);
    arb_div(t, low, width, prec);
    if (arb_is_positive(width) && arf_cmpabs_2exp_si(arb_midref(t), 24) < 0)
    {
        const double offset = arf_get_d(arb_midref(t), ARF_RND_NEAR);
        const double step = (double) choose_step(unit, e, width, wanted, kind, prec);

        arb_div(t, width, unit, prec);
        const double units = arf_get_d(arb_midref(t), ARF_RND_NEAR);
        const double first = ceil(offset * units / step - 1e-6);
        for (; res->count < MAX_TICKS; res->count++)
        {
            const double tick = (first + res->count) * step;

            res->shares[res->count] = tick / units - offset;
            if (res->shares[res->count] > 1 + 1e-6)
                break;
            fmpz_set_d(m, tick);
            res->labels[res->count] = chebarb_decimal_str(m, e);
        }
    }
    arb_clear(width);
    arb_clear(unit);
    arb_clear(t);
    fmpz_clear(e);
    fmpz_clear(m);
}

/* Draws a grid line and a label for each tick, and frees the labels. */
static void
draw_ticks(chebarb_text_t out, const chebarb_panel * panel, const ticks * t, int vertical,
           chebarb_axis kind)
{
    for (int i = 0; i < t->count; i++)
    {
        const double x = panel->x + (vertical ? 0 : t->shares[i] * panel->width);
        const double y = panel->y + (vertical ? 1 - t->shares[i] : 1) * panel->height;
        const int is_one = kind == CHEBARB_AXIS_POWERS && strcmp(t->labels[i], "0") == 0;

        put_pixels(out, "<path stroke=\"#000\" stroke-opacity=\".1\" d=\"M", x);
        put_pixels(out, " ", y);
        put_pixels(out, vertical ? "H" : "V", vertical ? x + panel->width : panel->y);
        chebarb_text_append(out, "\"/>");
        chebarb_svg_open_text(out, vertical ? x - 5 : x, y + (vertical ? 4 : 15),
                              vertical ? "end" : "middle");
        chebarb_text_append(out, kind == CHEBARB_AXIS_POWERS && !is_one ? "1e" : "");
        chebarb_svg_escape(out, is_one ? "1" : t->labels[i], LABEL_LENGTH);
        chebarb_text_append(out, "</text>\n");
        flint_free(t->labels[i]);
    }
}

int
chebarb_panel_abscissas(chebarb_text_t out, const chebarb_panel * panel, const arb_t low,
                        const arb_t high, chebarb_axis kind)
{
    ticks t;

    find_ticks(&t, low, high, panel->width / TICK_SPACING_X, kind);
    draw_ticks(out, panel, &t, 0, kind);
    return t.count > 0;
}

void
chebarb_panel_ordinates(chebarb_text_t out, const chebarb_panel * panel, const fmpz_t scale,
                        chebarb_axis kind)
{
    arb_t low, high;
    ticks t;

    arb_init(low);
    arb_init(high);
    arb_set_d(low, panel->low);
    arb_set_d(high, panel->high);
    arb_mul_2exp_fmpz(low, low, scale);
    arb_mul_2exp_fmpz(high, high, scale);
    find_ticks(&t, low, high, panel->height / TICK_SPACING_Y, kind);
    draw_ticks(out, panel, &t, 1, kind);
    arb_clear(low);
    arb_clear(high);
}

/* The picture of a result: for each function its graph, its error and its coefficients. */

#include <math.h>
#include <string.h>
#include "arb_chebfun/internal.h"
#include "chebd/internal.h"
#include "report/decimal.h"
#include "report/panel.h"

#define WIDTH 960
#define ROW_HEIGHT 220
#define LEFT 80 /* the room around a panel for its labels */
#define RIGHT 24
#define TOP 32
#define BOTTOM 28
#define LEGEND_HEIGHT 30
#define LETTER_WIDTH 6.2 /* on average */
#define MAX_FUNCTIONS 64
#define NAME_LENGTH 16
#define SAMPLES_PER_COEFFICIENT 8
/* With more pieces than this, their ends are not marked. */
#define MAX_MARKS 100
/* The coefficients of at most about this many pieces are drawn. */
#define MAX_ENVELOPES 100
/* Coefficients more than this many powers of ten below the bound are rounding noise. */
#define NOISE_DECADES 6

#define BLUE "#1f5fa8"
#define RED "#c2402a"
#define BAND "#cfe6d0"
#define GREEN "#2f7d3b"
#define PURPLE "#7a4fa3"
#define GREY "#555"

static double
scaled(const arf_t x, const fmpz_t scale)
{
    arf_t y;

    arf_init(y);
    arf_set(y, x);
    if (!arf_is_special(y))
        fmpz_sub(ARF_EXPREF(y), ARF_EXPREF(y), scale);
    const double res = arf_get_d(y, ARF_RND_NEAR);
    arf_clear(y);
    return res;
}

static double
scaled_mag(const mag_t x, const fmpz_t scale)
{
    arf_t y;

    arf_init(y);
    arf_set_mag(y, x);
    const double res = scaled(y, scale);
    arf_clear(y);
    return res;
}

/* Adds 2^-scale poly, laid from one share of the interval to another. */
static void
sample(chebarb_trace * trace, const arb_chebpoly_t poly, const fmpq * ends, const fmpz_t scale,
       chebd_ctx_t ctx)
{
    const double start = fmpq_get_d(ends), width = fmpq_get_d(ends + 1) - start;
    const slong wanted = FLINT_MAX(SAMPLES_PER_COEFFICIENT * poly->length,
                                   (slong) (width * (double) trace->length) + 4);
    const slong n = WORD(1) << FLINT_CLOG2(wanted);
    double * values = flint_malloc((n + 1) * sizeof *values);
    chebd_t f;

    chebd_init(f);
    chebd_resize(f, poly->length);
    for (slong k = 0; k < poly->length; k++)
        f->c[k] = scaled(arb_midref(poly->coeffs + k), scale);
    chebd_evaluate_nodes(values, f, n, ctx);
    for (slong j = 0; j <= n; j++)
        chebarb_trace_add(trace, start + width * (1 + cos(acos(-1) * (double) j / (double) n)) / 2,
                          values[j]);
    chebd_clear(f);
    flint_free(values);
}

/* Adds the sharpest model less the answer, on each cell that lies in one piece of both. */
static void
sample_error(chebarb_trace * trace, const chebarb_function_struct * f, const fmpz_t scale,
             chebd_ctx_t ctx)
{
    const slong prec = FLINT_MAX(chebarb_report_prec(f->fun), chebarb_report_prec(f->fine));
    arb_chebfun_cells_t fine, answer;

    arb_chebfun_cells_init(fine, f->fine, f->fun->breaks, f->fun->length, prec);
    arb_chebfun_cells_init(answer, f->fun, fine->cuts, fine->length, prec);
    for (slong i = 0; i < fine->length; i++)
    {
        arb_chebpoly_struct * difference = fine->models[i].poly;

        arb_chebpoly_sub(difference, difference, answer->models[i].poly, prec);
        if (arb_chebfun_jump_over(f->fun, fine->cuts + i, fine->cuts + i + 1) == NULL)
            sample(trace, difference, fine->cuts + i, scale, ctx);
    }
    arb_chebfun_cells_clear(fine);
    arb_chebfun_cells_clear(answer);
}

static void
put_owned(chebarb_text_t out, char * text)
{
    chebarb_svg_escape(out, text, NAME_LENGTH);
    flint_free(text);
}

/* Opens the title above a panel. */
static void
open_title(chebarb_text_t out, const chebarb_panel * panel)
{
    chebarb_svg_open_text(out, panel->x, panel->y - 9, "start");
}

/* The ticks of the variable, or else the interval's ends. */
static void
draw_interval(chebarb_text_t out, const chebarb_panel * panel, const chebarb_report_t report)
{
    const arb_chebfun_struct * f = report->result->functions->fun;

    if (chebarb_panel_abscissas(out, panel, f->a, f->b, CHEBARB_AXIS_REAL))
        return;
    for (int right = 0; right < 2; right++)
    {
        chebarb_svg_open_text(out, panel->x + right * panel->width, panel->y + panel->height + 15,
                              right ? "end" : "start");
        put_owned(out, chebarb_report_end(report, right));
        chebarb_text_append(out, "</text>\n");
    }
}

static void
draw_breaks(chebarb_text_t out, const chebarb_panel * panel, const arb_chebfun_t f)
{
    if (f->length == 1 || f->length > MAX_MARKS)
        return;
    chebarb_text_append(out, "<path stroke=\"" GREY "\" d=\"");
    for (slong i = 1; i < f->length; i++)
    {
        chebarb_panel_point(out, panel, 'M', fmpq_get_d(f->breaks + i), panel->low);
        chebarb_text_append(out, "v-6");
    }
    chebarb_text_append(out, "\"/>\n");
}

static void
draw_function(chebarb_text_t out, chebarb_panel * panel, const chebarb_report_t report, slong index,
              chebd_ctx_t ctx)
{
    const arb_chebfun_struct * f = report->result->functions[index].fun;
    chebarb_trace trace;
    mag_t size, norm;

    mag_init(size);
    mag_init(norm);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebpoly_norm_l1(norm, f->pieces[i].poly);
        mag_max(size, size, norm);
    }
    chebarb_trace_init(&trace, panel);
    for (slong i = 0; i < f->length; i++)
        sample(&trace, f->pieces[i].poly, f->breaks + i, MAG_EXPREF(size), ctx);
    chebarb_panel_fit(panel, trace.low, trace.high);

    open_title(out, panel);
    chebarb_text_append(out, "<tspan font-weight=\"bold\">");
    put_owned(out, chebarb_report_name(report, index));
    chebarb_text_append(out, "(");
    chebarb_svg_escape(out, chebarb_report_variable(report), NAME_LENGTH);
    chebarb_text_printf(out, ")</tspan>, degree %ld", (long) FLINT_MAX(arb_chebfun_degree(f), 0));
    if (f->length > 1)
        chebarb_text_printf(out, ", %ld pieces", (long) f->length);
    chebarb_text_append(out, "</text>\n");
    draw_interval(out, panel, report);
    chebarb_panel_ordinates(out, panel, MAG_EXPREF(size), CHEBARB_AXIS_REAL);
    draw_breaks(out, panel, f);
    chebarb_panel_line(out, panel, &trace, BLUE);
    chebarb_trace_clear(&trace);
    mag_clear(size);
    mag_clear(norm);
}

/* The region within each piece's own bound of 0. */
static void
draw_band(chebarb_text_t out, const chebarb_panel * panel, const chebarb_function_struct * f)
{
    const slong count = f->fun->length;
    mag_t bound;

    mag_init(bound);
    chebarb_text_append(out, "<path fill=\"" BAND "\" stroke=\"" GREEN "\" d=\"");
    for (slong step = 0; step < 2 * count; step++)
    {
        const int back = step >= count;
        const slong i = back ? 2 * count - 1 - step : step;

        chebarb_piece_bound(bound, f, i);
        const double y = (back ? -1 : 1) * scaled_mag(bound, MAG_EXPREF(f->bound));
        chebarb_panel_point(out, panel, step ? 'L' : 'M', fmpq_get_d(f->fun->breaks + i + back), y);
        chebarb_panel_point(out, panel, 'L', fmpq_get_d(f->fun->breaks + i + !back), y);
    }
    chebarb_text_append(out, "Z\"/>\n");
    mag_clear(bound);
}

static void
draw_error(chebarb_text_t out, chebarb_panel * panel, const chebarb_report_t report,
           const chebarb_function_struct * f, chebd_ctx_t ctx)
{
    const double bound = scaled_mag(f->bound, MAG_EXPREF(f->bound));
    chebarb_printed_t printed;
    chebarb_trace trace;

    chebarb_trace_init(&trace, panel);
    sample_error(&trace, f, MAG_EXPREF(f->bound), ctx);
    chebarb_panel_fit(panel, -1.1 * bound, 1.1 * bound);

    chebarb_printed_init(printed, f, report->opt);
    open_title(out, panel);
    chebarb_text_printf(out, "error, proved within &#177;%s%s</text>\n", printed->bound,
                        printed->outside != NULL ? " between the jumps" : "");
    chebarb_printed_clear(printed);
    draw_band(out, panel, f);
    draw_interval(out, panel, report);
    chebarb_panel_ordinates(out, panel, MAG_EXPREF(f->bound), CHEBARB_AXIS_REAL);
    chebarb_panel_line(out, panel, &trace, RED);
    chebarb_trace_clear(&trace);
}

static double
log10_of(const arf_t x)
{
    return (fmpz_get_d(ARF_EXPREF(x)) + log2(fabs(scaled(x, ARF_EXPREF(x))))) * log10(2);
}

/* For each piece, a line through the largest coefficient from k on: the coefficients themselves, of
   all pieces together, would show no trend. */
static void
draw_envelopes(chebarb_text_t out, const chebarb_panel * panel, const arb_chebfun_t f, double pad,
               double width)
{
    for (slong i = 0; i < f->length; i += 1 + f->length / MAX_ENVELOPES)
    {
        const arb_chebpoly_struct * poly = f->pieces[i].poly;
        double y = panel->low;
        chebarb_trace trace;

        chebarb_trace_init(&trace, panel);
        for (slong k = poly->length - 1; k >= 0; k--)
        {
            y = fmax(y, log10_of(arb_midref(poly->coeffs + k)));
            chebarb_trace_add(&trace, ((double) k + pad) / width, y);
        }
        if (poly->length > 1)
            chebarb_panel_line(out, panel, &trace, PURPLE);
        else if (poly->length == 1)
            chebarb_panel_dots(out, panel, &trace, PURPLE);
        chebarb_trace_clear(&trace);
    }
}

static void
draw_coefficients(chebarb_text_t out, chebarb_panel * panel, const chebarb_function_struct * f)
{
    const slong last = FLINT_MAX(arb_chebfun_degree(f->fun), 1);
    const double pad = 0.02 * (double) last, width = (double) last + 2 * pad;
    const fmpz unscaled = 0;
    chebarb_trace trace;
    arb_t low, high;

    arb_init(low);
    arb_init(high);
    arf_set_mag(arb_midref(low), f->bound);
    const double level = mag_is_zero(f->bound) ? -INFINITY : log10_of(arb_midref(low));
    chebarb_trace_init(&trace, panel);
    for (const arb_chebmodel_struct * p = f->fun->pieces; p < f->fun->pieces + f->fun->length; p++)
        for (slong k = 0; k < p->poly->length; k++)
        {
            const double y = log10_of(arb_midref(p->poly->coeffs + k));

            if (y > level - NOISE_DECADES)
                chebarb_trace_add(&trace, ((double) k + pad) / width, y);
        }
    chebarb_panel_fit(panel, floor(isfinite(level) ? fmin(trace.low, level) : trace.low),
                      ceil(fmax(trace.high, level)));

    open_title(out, panel);
    chebarb_text_append(out, "size of the coefficient of T<tspan font-size=\"9\" dy=\"3\">k</tspan>"
                             "</text>\n");
    arb_set_d(low, -pad);
    arb_set_d(high, width - pad);
    chebarb_panel_abscissas(out, panel, low, high, CHEBARB_AXIS_WHOLE);
    chebarb_panel_ordinates(out, panel, &unscaled, CHEBARB_AXIS_POWERS);
    if (isfinite(level))
    {
        chebarb_text_append(out, "<path stroke=\"" GREEN "\" stroke-dasharray=\"4 3\" d=\"");
        chebarb_panel_point(out, panel, 'M', 0, level);
        chebarb_panel_point(out, panel, 'L', 1, level);
        chebarb_text_append(out, "\"/>\n");
    }
    if (f->fun->length > 1)
        draw_envelopes(out, panel, f->fun, pad, width);
    else
        chebarb_panel_dots(out, panel, &trace, PURPLE);
    chebarb_trace_clear(&trace);
    arb_clear(low);
    arb_clear(high);
}

/* The two panels on the error. Narrow pieces are left out, as their bounds would hide all else. */
static void
draw_accuracy(chebarb_text_t out, chebarb_panel * panels, const chebarb_report_t report,
              slong index, chebd_ctx_t ctx)
{
    chebarb_function_struct f = report->result->functions[index];

    mag_init(f.bound);
    mag_inf(f.bound);
    if (f.fun->num_jumps > 0)
        arb_chebfun_bound_outside_jumps(f.bound, f.fun);
    mag_min(f.bound, f.bound, report->result->functions[index].bound);
    draw_error(out, panels, report, &f, ctx);
    draw_coefficients(out, panels + 1, &f);
    mag_clear(f.bound);
}

/* Draws a sample of a path's style, and its meaning, from *x on. */
static void
draw_key(chebarb_text_t out, double * x, long y, const char * style, const char * shape,
         const char * meaning)
{
    chebarb_text_printf(out, "<path %s d=\"M%ld %ld%s\"/>\n", style, (long) *x, y - 4, shape);
    chebarb_svg_open_text(out, *x + 24, (double) y, "start");
    chebarb_text_printf(out, "%s</text>\n", meaning);
    *x += 44 + LETTER_WIDTH * (double) strlen(meaning);
}

static void
draw_legend(chebarb_text_t out, long y, int piecewise)
{
    double x = RIGHT;

    draw_key(out, &x, y, "stroke=\"" BLUE "\" stroke-width=\"2\"", "h18", "polynomial");
    if (piecewise)
        draw_key(out, &x, y, "stroke=\"" GREY "\"", "m12 -3v6", "breaks");
    draw_key(out, &x, y, "stroke=\"" RED "\" stroke-width=\"2\"", "h18", "sampled error");
    draw_key(out, &x, y, "fill=\"" BAND "\" stroke=\"" GREEN "\"", "m0 -5h18v10h-18Z",
             "proved band");
    draw_key(out, &x, y, "stroke=\"" PURPLE "\" stroke-width=\"3\" stroke-linecap=\"round\"",
             piecewise ? "h18" : "m4 0h.01m7 0h.01m7 0h.01",
             piecewise ? "a piece's largest coefficient from k on" : "coefficients");
    draw_key(out, &x, y, "stroke=\"" GREEN "\" stroke-dasharray=\"4 3\"", "h18", "proved bound");
}

/* The panel in one of the equal cells of a row. */
static chebarb_panel
cell(slong row, int column, int columns)
{
    const double width = (double) WIDTH / columns;

    return (chebarb_panel){.x = column * width + LEFT,
                           .y = (double) (row * ROW_HEIGHT + TOP),
                           .width = width - LEFT - RIGHT,
                           .height = ROW_HEIGHT - TOP - BOTTOM};
}

char *
chebarb_report_svg(const chebarb_report_t report)
{
    const slong count = report->result->length, shown = FLINT_MIN(count, MAX_FUNCTIONS);
    const long legend = (long) FLINT_MAX(shown, 2) * ROW_HEIGHT + LEGEND_HEIGHT;
    const long height = legend + (shown < count ? TOP : 0);
    int piecewise = 0;
    chebarb_text_t out;
    chebd_ctx_t ctx;

    chebarb_text_init(out);
    chebd_ctx_init(ctx);
    chebarb_text_printf(out,
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%ld\" "
                        "viewBox=\"0 0 %d %ld\" font-family=\"sans-serif\" font-size=\"12\" "
                        "stroke-linejoin=\"round\" fill=\"#222\">\n"
                        "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
                        WIDTH, height, WIDTH, height);
    for (slong i = 0; i < shown; i++)
    {
        /* A lone function takes a whole row, with the other two panels below it. */
        chebarb_panel panels[3] = {count == 1 ? cell(0, 0, 1) : cell(i, 0, 3),
                                   count == 1 ? cell(1, 0, 2) : cell(i, 1, 3),
                                   count == 1 ? cell(1, 1, 2) : cell(i, 2, 3)};

        draw_function(out, panels, report, i, ctx);
        draw_accuracy(out, panels + 1, report, i, ctx);
        for (int j = 0; j < 3; j++)
            chebarb_panel_frame(out, panels + j);
        piecewise |= report->result->functions[i].fun->length > 1;
    }
    draw_legend(out, legend - 12, piecewise);
    if (shown < count)
    {
        chebarb_svg_open_text(out, LEFT, (double) height - 12, "start");
        chebarb_text_printf(out, "%ld more functions are not drawn.</text>\n",
                            (long) (count - shown));
    }
    chebarb_text_append(out, "</svg>\n");
    chebd_ctx_clear(ctx);
    return chebarb_text_finish(out);
}

/* Drawing in SVG: a framed pair of axes, and curves on it. Nothing here is part of a proof. */

#ifndef CHEBARB_REPORT_PANEL_H
#define CHEBARB_REPORT_PANEL_H

#include "report/words.h"

typedef struct
{
    double x, y, width, height; /* in pixels */
    double low, high;           /* the ordinates at the bottom and at the top */
} chebarb_panel;

/* The lowest and the highest of the points in one narrow column. */
typedef struct
{
    double low, high, low_share, high_share;
    int used;
} chebarb_trace_column;

/* A curve, thinned to what can be seen. An abscissa is a share of the panel's width. */
typedef struct
{
    chebarb_trace_column * columns;
    slong length;
    double low, high; /* of all the points, or infinite while there is none */
} chebarb_trace;

void chebarb_trace_init(chebarb_trace * trace, const chebarb_panel * panel);
void chebarb_trace_clear(chebarb_trace * trace);
void chebarb_trace_add(chebarb_trace * trace, double share, double y);

/* Character data, cut short past `most` characters. */
void chebarb_svg_escape(chebarb_text_t out, const char * text, slong most);
/* Opens a text element, which the caller fills and closes; anchor is start, middle or end. */
void chebarb_svg_open_text(chebarb_text_t out, double x, double y, const char * anchor);

/* Sets the ordinates to hold low and high with a margin. */
void chebarb_panel_fit(chebarb_panel * panel, double low, double high);
void chebarb_panel_frame(chebarb_text_t out, const chebarb_panel * panel);
/* Appends a command and its point to a path. */
void chebarb_panel_point(chebarb_text_t out, const chebarb_panel * panel, char command,
                         double share, double y);
void chebarb_panel_line(chebarb_text_t out, const chebarb_panel * panel,
                        const chebarb_trace * trace, const char * colour);
void chebarb_panel_dots(chebarb_text_t out, const chebarb_panel * panel,
                        const chebarb_trace * trace, const char * colour);

typedef enum
{
    CHEBARB_AXIS_REAL,
    CHEBARB_AXIS_WHOLE, /* ticks at integers only */
    CHEBARB_AXIS_POWERS /* the same, labelled as powers of ten */
} chebarb_axis;

/* Draws ticks from low to high; returns 0, and draws none, if their labels would not fit. */
int chebarb_panel_abscissas(chebarb_text_t out, const chebarb_panel * panel, const arb_t low,
                            const arb_t high, chebarb_axis kind);
/* The same for the panel's own ordinates, which are in units of 2^scale. */
void chebarb_panel_ordinates(chebarb_text_t out, const chebarb_panel * panel, const fmpz_t scale,
                             chebarb_axis kind);

#endif

#include "report/words.h"

void
chebarb_report_integral(chebarb_report_t report)
{
    for (slong i = 0; i < report->result->length; i++)
    {
        const arb_chebfun_struct * f = report->result->functions[i].fine;

        arb_chebfun_integral(report->answers[i].integral, f, chebarb_report_query_prec(report, f));
    }
    report->has_integral = 1;
}

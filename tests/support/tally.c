#include "tally.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_PERCENT = 2 };
/* Fewer come from a run on only a few inputs, which are no fair sample. */
enum { LEAST_PROBES_OF_RUN = 20000 };

static const char *const names[JUDGE_COUNT] = {"stroke",        "curve offset", "boolean",
                                               "region offset", "fit",          "value"};
static tally tallies[JUDGE_COUNT];

void add_tally(judge_name judge, tally more)
{
    tallies[judge].probes += more.probes;
    tallies[judge].excused += more.excused;
}

void count_probe(judge_name judge, bool excused)
{
    add_tally(judge, (tally){.probes = 1, .excused = excused});
}

tally tally_of(judge_name judge)
{
    return tallies[judge];
}

static const char *described(size_t judge)
{
    static char text[100];
    snprintf(text, sizeof text, "the %s judge excused %zu of %zu probes", names[judge],
             tallies[judge].excused, tallies[judge].probes);
    return text;
}

void print_tallies(void)
{
    for (size_t judge = 0; judge < JUDGE_COUNT; judge++)
        if (tallies[judge].probes > 0)
            fprintf(stderr, "%s\n", described(judge));
}

const char *settle_tallies(size_t least_probes)
{
    const char *fault = NULL;
    for (size_t judge = 0; judge < JUDGE_COUNT; judge++) {
        tally t = tallies[judge];
        if (t.probes >= least_probes && 100 * (double)t.excused > MOST_PERCENT * (double)t.probes)
            fault = described(judge);
        tallies[judge] = (tally){0};
    }
    return fault;
}

static void settle_or_fail(void)
{
    fflush(stdout);
    print_tallies();
    const char *fault = settle_tallies(LEAST_PROBES_OF_RUN);
    if (!fault)
        return;
    fprintf(stderr, "too many: %s\n", fault);
    _Exit(EXIT_FAILURE);
}

void settle_tallies_at_exit(void)
{
    static bool arranged;
    if (!arranged && atexit(settle_or_fail) != 0)
        abort();
    arranged = true;
}

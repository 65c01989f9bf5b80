/* Counts what the judges let pass, so that none goes blind unnoticed.
 *
 * A *probe* is one comparison of an answer with a promise. It is *excused* if the judge could not
 * make it, or forgave a mismatch for any reason but the tolerance. */
#ifndef TESTS_TALLY_H
#define TESTS_TALLY_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    STROKE_JUDGE,
    CURVE_OFFSET_JUDGE,
    BOOLEAN_JUDGE,
    REGION_OFFSET_JUDGE,
    FIT_JUDGE,
    VALUE_JUDGE,
    JUDGE_COUNT
} judge_name;

typedef struct {
    size_t probes, excused;
} tally;

void count_probe(judge_name judge, bool excused);
void add_tally(judge_name judge, tally more);
tally tally_of(judge_name judge);
void print_tallies(void);

/* Starts the counts anew. Names a judge that had made at least `least_probes` and excused over 2%
 * of them, or gives NULL. */
const char *settle_tallies(size_t least_probes);

/* For a long run such as a fuzzer's, since one input may well be all excuses: prints and settles
 * the counts when the process exits, and makes it fail if they do. Later calls do nothing. */
void settle_tallies_at_exit(void);

#endif

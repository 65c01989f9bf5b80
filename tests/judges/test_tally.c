/* The count of excuses, which the harness settles after each test. */
#include "support/harness.h"
#include "support/tally.h"

START_TEST(a_judge_fails_only_past_two_percent)
{
    add_tally((judge_name)_i, (tally){.probes = 100, .excused = 2});
    EXPECT_TRUE(!settle_tallies(0));
    add_tally((judge_name)_i, (tally){.probes = 100, .excused = 2});
    count_probe((judge_name)_i, true);
    const char *fault = settle_tallies(0);
    EXPECT_TRUE(fault && strstr(fault, "excused 3 of 101"));
    EXPECT_TRUE(tally_of((judge_name)_i).probes == 0);
}

START_TEST(one_judge_cannot_dilute_the_excuses_of_another)
{
    add_tally(STROKE_JUDGE, (tally){.probes = 1000000});
    count_probe(FIT_JUDGE, true);
    const char *fault = settle_tallies(0);
    EXPECT_TRUE(fault && strstr(fault, "fit"));
}

START_TEST(too_few_probes_are_no_sample)
{
    add_tally(FIT_JUDGE, (tally){.probes = 10, .excused = 10});
    EXPECT_TRUE(!settle_tallies(11));
    add_tally(FIT_JUDGE, (tally){.probes = 11, .excused = 10});
    EXPECT_TRUE(settle_tallies(11));
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_judge_fails_only_past_two_percent, 0, JUDGE_COUNT);
    tcase_add_test(tests, one_judge_cannot_dilute_the_excuses_of_another);
    tcase_add_test(tests, too_few_probes_are_no_sample);
}

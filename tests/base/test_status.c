#include "support/harness.h"

#include <pthread.h>
#include <stdio.h>

START_TEST(each_status_has_its_own_text)
{
    EXPECT_TRUE(strcmp(bezier_status_string((bezier_status)9), "unknown status") == 0);
    EXPECT_TRUE(strcmp(bezier_status_string((bezier_status)-1), "unknown status") == 0);
    for (bezier_status a = BEZIER_OK; a <= 9; a++)
        for (bezier_status b = BEZIER_OK; b < a; b++)
            EXPECT_TRUE(strcmp(bezier_status_string(a), bezier_status_string(b)) != 0);
}

START_TEST(the_versions_agree)
{
    char text[32];
    unsigned version = bezier_version();
    snprintf(text, sizeof text, "%u.%u.%u", version / 10000, version / 100 % 100, version % 100);
    EXPECT_TRUE(version == BEZIER_VERSION && strcmp(text, bezier_version_string()) == 0);
}

static void *fail_elsewhere(void *unused)
{
    EXPECT_TRUE(bezier_last_error()[0] == '\0');
    bezier_curve_copy(NULL, NULL);
    EXPECT_TRUE(strstr(bezier_last_error(), "bezier_curve_copy"));
    return unused;
}

START_TEST(the_last_error_is_the_threads_own_and_outlasts_success)
{
    bezier_curve_evaluate(NULL, 0, NULL);
    pthread_t thread;
    EXPECT_TRUE(pthread_create(&thread, NULL, fail_elsewhere, NULL) == 0);
    pthread_join(thread, NULL);
    point_at(ARCH, 0.5);
    EXPECT_TRUE(strcmp(bezier_last_error(), "bezier_curve_evaluate: curve is NULL") == 0);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_status_has_its_own_text);
    tcase_add_test(tests, the_versions_agree);
    tcase_add_test(tests, the_last_error_is_the_threads_own_and_outlasts_success);
}

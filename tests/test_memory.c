/* Counts the library's allocations, and makes each fail in turn. */
#include "support/operations.h"
#include "support/outlines.h"
#include "support/tour.h"

static struct {
    size_t calls, live, bytes, latest;
    size_t failing; /* the call that fails, from 1 */
} heap;

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap fixes these names. */
void *__real_malloc(size_t bytes);
void *__real_realloc(void *memory, size_t bytes);
void *__wrap_realloc(void *memory, size_t bytes);
void __real_free(void *memory);
void *__wrap_malloc(size_t bytes);
void __wrap_free(void *memory);

void *__wrap_malloc(size_t bytes)
{
    if (++heap.calls == heap.failing)
        return NULL;
    heap.live++;
    heap.bytes += heap.latest = bytes;
    return __real_malloc(bytes);
}

void *__wrap_realloc(void *memory, size_t bytes)
{
    heap.bytes += heap.latest = bytes;
    if (++heap.calls == heap.failing)
        return NULL;
    heap.live += memory == NULL;
    return __real_realloc(memory, bytes);
}

void __wrap_free(void *memory)
{
    heap.live -= memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void watch_heap(size_t failing)
{
    heap.calls = heap.live = heap.bytes = 0;
    heap.failing = failing;
}

enum { MAKERS = 14, MOST_HANDLES = 3 };

static bezier_status make(int maker, const bezier_curve *curve, const bezier_curve *inner,
                          bezier_curve **out)
{
    static const double numbers[] = {1, 2};
    size_t dimension = bezier_curve_dimension(curve), degree = bezier_curve_degree(curve);
    switch (maker) {
    case 0:
        return bezier_curve_create(dimension, degree, bezier_curve_points(curve), out);
    case 1:
        return bezier_curve_copy(curve, out);
    case 2:
        return bezier_curve_subinterval(curve, 0.2, 0.7, out);
    case 3:
        return bezier_curve_reverse(curve, out);
    case 4:
        return bezier_curve_elevate(curve, degree + 2, out);
    case 5:
        return bezier_curve_split(curve, 0.3, out, out + 1);
    case 6:
        return bezier_curve_split_many(curve, 2, (double[]){0.3, 0.6}, out);
    case 7:
        return bezier_curve_create_rational(1, 1, numbers, numbers, out);
    case 8:
        return bezier_curve_create_arc(numbers, 1, 2, 0, 0, 4, out);
    case 9:
        return bezier_curve_compose(curve, inner, out);
    case 10:
        return bezier_curve_derivative(curve, out);
    case 11:
        return bezier_curve_from_power_basis(1, 1, numbers, numbers, out);
    case 12:
        return bezier_curve_transform(inner, 2, numbers, NULL, out);
    default:
        return bezier_curve_join(curve, curve, BEZIER_JOIN_CORNER, out);
    }
}

START_TEST(a_handle_is_one_allocation_of_its_points_and_8_bytes)
{
    const bezier_curve *curve = random_of_kind(shapes[_i], _i % 2);
    const bezier_curve *inner = curve_of(1, 2, (double[]){0, 0.25, 1});
    for (int maker = 0; maker < MAKERS; maker++) {
        bezier_curve *made[MOST_HANDLES] = {NULL};
        watch_heap(0);
        EXPECT_OK(make(maker, curve, inner, made));
        size_t handles = 0, bytes = 0;
        for (; handles < MOST_HANDLES && made[handles]; handles++) {
            size_t weights =
                bezier_curve_weights(made[handles]) ? bezier_curve_degree(made[handles]) + 1 : 0;
            bytes += (size_of(made[handles]) + weights) * sizeof(double) + 8;
            bezier_curve_destroy(made[handles]);
        }
        EXPECT_TRUE(heap.calls == handles && heap.bytes == bytes && heap.live == 0);
    }
}

/* Repeats a call, with its first allocation failing, then its second, until it needs no more. */
static size_t refusals;
static bool fail_next_allocation(const char *step, bezier_status status)
{
    bool refused = heap.failing > 0 && heap.calls >= heap.failing;
    EXPECT(refused == (status == BEZIER_ERROR_NO_MEMORY), "%s: status %d at allocation %zu", step,
           status, heap.failing);
    EXPECT(heap.live == 0, "%s leaks at allocation %zu", step, heap.failing);
    EXPECT_TRUE(!refused || strstr(bezier_last_error(), "no memory"));
    refusals += refused;
    watch_heap(refused ? heap.failing + 1 : 1);
    return refused;
}

START_TEST(each_allocation_of_each_call_may_fail)
{
    /* The last is too large for scratch on the stack. */
    static const shape forms[] = {{2, 3}, {2, 3}, {2, 7}, {BEZIER_MAX_DIMENSION, 4}};
    scene *s = plain_scene(forms[_i], _i % 2);
    s->coarse = 0.5;
    refusals = 0;
    watch_heap(1);
    take_tour(s, fail_next_allocation);
    heap.failing = 0;
    EXPECT_TRUE(refusals > 100);
    destroy_scene(s);
}

START_TEST(a_builder_without_memory_stays_as_it_was)
{
    const bezier_curve *curve = ARCH;
    const char *texts[2];
    refusals = 0;
    for (int starved = 0; starved < 2; starved++) {
        bezier_builder *builder;
        bezier_path *path;
        EXPECT_OK(bezier_builder_create(&builder));
        EXPECT_OK(bezier_builder_move_to(builder, 1, 1));
        for (size_t i = 0, failing = 1; i < 900;) {
            watch_heap(starved ? failing : 0);
            bezier_status status = i % 3 == 0 ? bezier_builder_arc_to(builder, 9, 9, 0, 1, 1, 2, 3)
                                   : i % 3 == 1 ? bezier_builder_add_curve(builder, curve)
                                                : bezier_builder_close(builder);
            EXPECT_STATUS(status,
                          starved && heap.calls >= failing ? BEZIER_ERROR_NO_MEMORY : BEZIER_OK);
            refusals += status != BEZIER_OK;
            i += status == BEZIER_OK;
            failing = status == BEZIER_OK ? 1 : failing + 1;
        }
        heap.failing = 0;
        EXPECT_OK(bezier_builder_make_path(builder, &path));
        bezier_builder_destroy(builder);
        texts[starved] = written(keep_path(path));
    }
    EXPECT(refusals > 5, "%zu refusals", refusals);
    EXPECT_TRUE(strcmp(texts[0], texts[1]) == 0);
}

/* The path's block, the offsets and the contours, and then the block's last fitting. */
START_TEST(long_arrays_are_never_copied_as_their_path_grows)
{
    enum { CONTOURS = 999 };
    static int32_t verbs[3 * CONTOURS];
    double *points = doubles(8 * CONTOURS);
    for (size_t i = 0; i < CONTOURS; i++) {
        verbs[3 * i + 1] = BEZIER_VERB_CUBIC;
        verbs[3 * i + 2] = BEZIER_VERB_CLOSE;
        points[8 * i] = (double)(i % 2); /* so half of them need a closing line */
    }
    bezier_path *path;
    for (size_t failing = 1; failing <= 5; failing++) {
        watch_heap(failing);
        EXPECT_STATUS(
            bezier_path_from_arrays(LENGTH(verbs), verbs, 4 * CONTOURS, points, 0, NULL, &path),
            failing < 5 ? BEZIER_ERROR_NO_MEMORY : BEZIER_OK);
        bezier_path_destroy(path);
        EXPECT_TRUE(heap.live == 0);
    }
    heap.failing = 0;
}

START_TEST(an_overflow_leaves_nothing)
{
    const bezier_curve *curve = ARCH;
    bezier_curve *left, *right;
    watch_heap(0);
    EXPECT_STATUS(bezier_curve_subinterval(curve, 0, 1e200, &left), BEZIER_ERROR_NOT_FINITE);
    EXPECT_STATUS(bezier_curve_split(curve, 1e200, &left, &right), BEZIER_ERROR_NOT_FINITE);
    EXPECT_TRUE(heap.live == 0);
}

START_TEST(evaluation_and_batches_allocate_nothing)
{
    enum { COUNT = 9 };
    shape s = _i < SHAPE_COUNT ? shapes[_i] : (shape){5, BEZIER_MAX_DEGREE - 3};
    size_t room = COUNT * shape_size(result_shape(RAISE_THREE, s));
    const bezier_curve *curve = random_of_kind(s, _i % 2);
    double *points = doubles(room), *out = doubles(room), *t = doubles(COUNT);
    watch_heap(0);
    EXPECT_OK(bezier_curve_evaluate(curve, 0.3, out));
    EXPECT_OK(bezier_curve_evaluate_many(curve, COUNT, t, out));
    EXPECT_OK(bezier_curve_evaluate_precise(curve, 0.3, out));
    EXPECT_OK(bezier_curve_blossom(curve, points, out));
    EXPECT_OK(bezier_curve_derivatives_many(curve, COUNT, t, 3, out));
    for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
        EXPECT_OK(run_batch(op, COUNT, s, points, t, t, out, NULL));
    EXPECT_TRUE(heap.calls == 0);
}

static size_t segments_in_stroke(const bezier_path *path)
{
    bezier_path *made;
    watch_heap(0);
    EXPECT_OK(
        bezier_path_stroke(path, 2, BEZIER_LINE_CAP_BUTT, BEZIER_LINE_JOIN_BEVEL, 4, 0.01, &made));
    size_t count = bezier_path_segment_count(made);
    bezier_path_destroy(made);
    return count;
}

START_TEST(a_small_stroke_allocates_only_its_result_and_a_large_one_in_proportion)
{
    EXPECT_TRUE(
        segments_in_stroke(parsed("M0 0C0 8 8 8 8 0C8 0 9 -3 5 -4Q0 0 4 -5A3 2 0 0 1 0 0Z")) > 10);
    EXPECT_TRUE(heap.calls == 1);
    for (size_t times = 100; times <= 3000; times *= 5) {
        size_t count = segments_in_stroke(repeated("M0 0", "c4 2.5 3 4 1 1", times));
        EXPECT(heap.bytes < 1000 * count, "%zu bytes for %zu segments", heap.bytes, count);
    }
}

enum { MEASURES = 9 };

static bezier_status measure(int which, const bezier_curve *curve, double *a, double *b)
{
    size_t count;
    switch (which) {
    case 0:
        return bezier_curve_tangent(curve, 0.3, a);
    case 1:
        return bezier_curve_curvature(curve, 0.3, a);
    case 2:
        return bezier_curve_bounds(curve, a, b);
    case 3:
        return bezier_curve_extrema(curve, 0, 99, a, &count);
    case 4:
        return bezier_curve_solve(curve, 0, 0, 99, a, &count);
    case 5:
        return bezier_curve_length(curve, 0, 1, 0, a);
    case 6:
        return bezier_curve_parameter_at_length(curve, 1, 0, a);
    case 7:
        return bezier_curve_nearest(curve, b, a, NULL);
    default:
        return bezier_curve_flatten(curve, 1e199, 999, a, NULL, &count);
    }
}

START_TEST(measures_of_a_cubic_allocate_nothing)
{
    const bezier_curve *curve = random_curve((shape){_i ? BEZIER_MAX_DIMENSION : 2, 3});
    double *a = doubles(BEZIER_MAX_DIMENSION), *b = doubles(BEZIER_MAX_DIMENSION);
    watch_heap(0);
    for (int which = 0; which < MEASURES; which++)
        EXPECT_OK(measure(which, curve, a, b));
    EXPECT_TRUE(heap.calls == 0);
}

START_TEST(intersection_allocates_only_for_many_contacts)
{
    double *points = doubles(2 * 129);
    for (size_t i = 0; i <= 128; i++) {
        points[2 * i] = cos((double)i);
        points[2 * i + 1] = sin(0.9 * (double)i);
    }
    const bezier_curve *cubic = curve_of(2, 3, points), *tangle = curve_of(2, 128, points);
    size_t count;
    watch_heap(1);
    EXPECT_STATUS(bezier_curve_intersect(cubic, cubic, 0, 0, NULL, &count), BEZIER_ERROR_CAPACITY);
    EXPECT_STATUS(bezier_curve_intersect(tangle, tangle, 0, 0, NULL, &count),
                  BEZIER_ERROR_NO_MEMORY);
    watch_heap(2);
    EXPECT_STATUS(bezier_curve_intersect(tangle, tangle, 0, 0, NULL, &count),
                  BEZIER_ERROR_NO_MEMORY);
    heap.failing = 0;
    EXPECT_TRUE(heap.live == 0);
}

static const char *many_cubics(size_t count)
{
    static const char cubic[] = "m1 1c1 2 3 4 5 0";
    char *text = (char *)doubles(2 * count + 1);
    for (size_t i = 0; i < count; i++)
        memcpy(text + 16 * i, cubic, sizeof cubic);
    return text;
}

START_TEST(a_path_takes_memory_in_proportion)
{
    size_t count = (size_t)trials(_i ? 1000000 : 100000);
    const char *text = many_cubics(count);
    watch_heap(0);
    const bezier_path *path = parsed(text);
    EXPECT_TRUE(bezier_path_segment_count(path) == count && heap.live == 1);
    EXPECT_TRUE(heap.latest <= 96 * count + 64 && heap.bytes <= 5 * heap.latest);
}

void add_tests(TCase *tests)
{
    ADD_SHAPE_TEST(tests, a_handle_is_one_allocation_of_its_points_and_8_bytes);
    tcase_add_loop_test(tests, each_allocation_of_each_call_may_fail, 0, trials(4));
    tcase_add_test(tests, a_builder_without_memory_stays_as_it_was);
    tcase_add_loop_test(tests, measures_of_a_cubic_allocate_nothing, 0, 2);
    tcase_add_test(tests, intersection_allocates_only_for_many_contacts);
    tcase_add_loop_test(tests, a_path_takes_memory_in_proportion, 0, 2);
    tcase_add_test(tests, long_arrays_are_never_copied_as_their_path_grows);
    tcase_add_test(tests, an_overflow_leaves_nothing);
    tcase_add_test(tests, a_small_stroke_allocates_only_its_result_and_a_large_one_in_proportion);
    tcase_add_loop_test(tests, evaluation_and_batches_allocate_nothing, 0, SHAPE_COUNT + 1);
}

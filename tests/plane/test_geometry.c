/* The plane geometry, against closed forms and against the core, which has exact tests of its own.
 */
#include "plane/conic.h"
#include "plane/stationary.h"

#include "support/harness.h"

static const bzr_frame world = {.unit = 1, .boost = 1, .scale = 1};

static void expect_point(vec2 got, const double *want, double slack)
{
    EXPECT_NEAR(got[X], want[X], slack);
    EXPECT_NEAR(got[Y], want[Y], slack);
}

/* In the unit square, with weights up to 3 or none. */
static const bezier_curve *some_curve(size_t degree, bool rational)
{
    double *numbers = doubles(3 * (degree + 1));
    for (size_t i = 0; i < 3 * (degree + 1); i++)
        numbers[i] = i < 2 * (degree + 1) ? random_between(0, 1) : random_between(1, 3);
    const bezier_curve *curve = curve_of(2, degree, numbers);
    return rational ? weighted(curve, numbers + 2 * (degree + 1)) : curve;
}

static bzr_controls controls_in(const bezier_curve *curve, bzr_segment_buffer *buffer)
{
    return bzr_localise(bzr_controls_of(curve), &world, buffer->points, buffer->weights);
}

static bzr_homogeneous view_in(const bezier_curve *curve, bzr_segment_buffer *buffer)
{
    return bzr_homogeneous_of(curve, &world, buffer->points, buffer->weights);
}

START_TEST(frames_are_exact_at_every_magnitude)
{
    for (int exponent = -1074; exponent <= 1023; exponent++) {
        double magnitude = ldexp(random_between(1, 1.25), exponent);
        bzr_frame frame = bzr_frame_for(magnitude), drawing = bzr_drawing_frame(magnitude);
        vec2 point = {magnitude, -magnitude}, local = bzr_to_local(&frame, point);
        EXPECT_TRUE(local[X] >= 1 && local[X] < 2 && local[X] == ldexp(magnitude, -exponent));
        EXPECT_TRUE(bzr_same_point(bzr_to_world(&frame, local), point));
        EXPECT_TRUE(bzr_same_point(point * drawing.scale * drawing.unit, point));
        double floor = bzr_local_length(&drawing, bzr_point_floor(magnitude));
        EXPECT_TRUE(floor >= BZR_FLOOR && floor < 2 * BZR_FLOOR);
    }
}

START_TEST(a_frame_around_a_curve_is_exact_however_far_or_wide_that_is)
{
    const bezier_curve *curves[] = {PLANE_CURVE(1e15, 0.25, 1e15 + 1, 0.5, 1e15 - 2, 0),
                                    PLANE_CURVE(1e300, 1e-300, 1e300, 0, 1e300, 3e-300),
                                    PLANE_CURVE(-DBL_MAX, 0, 0, DBL_MAX, DBL_MAX, 0)};
    double extent;
    bzr_frame frame = bzr_frame_around(curves[_i], &extent);
    EXPECT_TRUE(extent >= 1 && extent < 2);
    for (size_t i = 0; i <= 2; i++) {
        vec2 point = bzr_points(curves[_i])[i], local = bzr_to_local(&frame, point);
        EXPECT_TRUE(bzr_max_norm(local) < 10 && bzr_same_point(bzr_to_world(&frame, local), point));
    }
}

START_TEST(a_view_has_the_curves_points_velocities_and_pieces)
{
    for (int trial = 0; trial < trials(200); trial++) {
        const bezier_curve *curve = some_curve(1 + random_below(trial % 8 ? 5 : 60), trial % 2);
        double t = random_between(0, 1), high = random_between(t, 1), want[4];
        bzr_segment_buffer buffer;
        bzr_homogeneous view = view_in(curve, &buffer);
        vec2 velocity, point = bzr_motion(&view, t, &velocity);
        EXPECT_OK(bezier_curve_derivatives(curve, t, 1, want));
        expect_point(point, want, 1e-13);
        expect_point(velocity, want + 2, 1e-11);
        const bezier_curve *piece = piece_of(curve, t, high);
        view = bzr_cut(view, t, high);
        for (size_t i = 0; i <= view.degree; i++)
            expect_point(bzr_control_point(view, i), control_point(piece, i), 1e-13);
    }
}

START_TEST(small_curves_are_cut_and_raised_as_the_core_does)
{
    for (int trial = 0; trial < trials(200); trial++) {
        size_t n = 1 + (size_t)trial % 3;
        const bezier_curve *curve = some_curve(n, false);
        double low = random_between(0, 1), high = trial % 2 ? 1 : random_between(low, 1);
        vec2 points[6];
        bzr_cut_small(n, bzr_points(curve), low, high, points);
        for (size_t i = 0; i <= n; i++)
            expect_point(points[i], control_point(piece_of(curve, low, high), i), 1e-14);
        EXPECT_TRUE(high < 1 || bzr_same_point(points[n], bzr_end_point(curve)));
        memcpy(points, bzr_points(curve), (n + 1) * sizeof *points);
        bzr_raise_vectors(n, points, 5);
        for (size_t i = 0; i <= 5; i++)
            expect_point(points[i], control_point(elevated(curve, 5), i), 1e-14);
    }
}

/* The weights of the difference are those of the product of the denominators. */
START_TEST(a_difference_is_the_curves_difference_at_each_parameter)
{
    for (int trial = 0; trial < trials(200); trial++) {
        size_t n = 1 + random_below(6), m = 1 + random_below(6);
        const bezier_curve *a = some_curve(n, trial & 1), *b = some_curve(m, trial & 2);
        bzr_segment_buffer buffers[2];
        bzr_homogeneous one = view_in(a, buffers), other = view_in(b, buffers + 1);
        vec2 points[13];
        double factors[2][7], weights[13], t = random_between(0, 1);
        size_t degree = bzr_difference(&one, &other, points);
        const bezier_curve *difference = curve_of(2, degree, (double *)points);
        if (one.weights || other.weights) {
            for (size_t i = 0; i <= 6; i++) {
                factors[0][i] = bzr_weight_at(one, i < n ? i : n);
                factors[1][i] = bzr_weight_at(other, i < m ? i : m);
            }
            bzr_multiply(n, factors[0], m, factors[1], weights);
            difference = weighted(difference, weights);
        }
        expect_point(vec_load(point_at(a, t)) - vec_load(point_at(b, t)), point_at(difference, t),
                     1e-13);
    }
}

START_TEST(even_weights_undo_a_reparametrisation)
{
    bzr_segment_buffer buffer;
    bzr_controls c =
        controls_in(weighted(ARCH, (double[]){2, 2 * 3 * 5, 2 * 9 * 7, 2 * 27}), &buffer);
    bzr_even_weights(c);
    for (size_t i = 0; i <= 3; i++)
        EXPECT_NEAR(c.weights[i], ((double[]){1, 5, 7, 1})[i], 1e-14);
}

/* x' is (t - 1/4) (t - 3/4), and y' is t - 1/2, each times a constant. */
START_TEST(turning_points_come_in_order)
{
    bzr_segment_buffer buffer;
    bzr_controls c = controls_in(PLANE_CURVE(0, 0, 3, -1, -2, -1, 1, 0), &buffer);
    double t[8];
    EXPECT_TRUE(bzr_turning_points(&c, t) == 3);
    for (int i = 0; i < 3; i++)
        EXPECT_NEAR(t[i], (i + 1) / 4.0, 1e-15);
}

/* (s^k, s^(k + 1)) for s = t - at, whose velocity has a root of multiplicity k - 1 there. */
START_TEST(a_stationary_point_of_any_order_is_found_once)
{
    size_t k = (size_t)_i;
    for (int trial = 0; trial < trials(40); trial++) {
        double at = random_between(0.2, 0.8), powers[14] = {0}, cuts[BZR_MOST_VELOCITY_TERMS + 2];
        powers[2 * k] = powers[2 * k + 3] = 1;
        bezier_curve *whole;
        EXPECT_OK(bezier_curve_from_power_basis(2, k + 1, powers, NULL, &whole));
        bzr_segment_buffer buffer;
        bzr_controls c = controls_in(piece_of(keep(whole), -at, 1 - at), &buffer);
        bzr_velocity velocity;
        bzr_find_velocity(&c, BZR_FLOOR, (size_t[]){0, 0}, &velocity);
        EXPECT_TRUE(bzr_find_stationary_points(&velocity, 0, cuts) == 2);
        EXPECT_NEAR(cuts[1], at, k == 2 ? 1e-12 : 1e-3);
    }
}

/* The velocity is (s^k - dip, least) for s = t - at, turned by any angle. */
START_TEST(a_point_is_stationary_just_if_its_speed_is_under_n_floors)
{
    size_t k = (size_t)_i;
    const double floor = 0x1p-30, limit = (double)(k + 1) * floor;
    for (int trial = 0; trial < trials(400); trial++) {
        bool under = trial % 2;
        double at = random_between(0.2, 0.8), angle = random_between(0, 7), powers[12] = {0},
               least = limit * (under ? 0.99 : 1.01), dip = limit * random_between(0, 3),
               cuts[BZR_MOST_VELOCITY_TERMS + 2];
        powers[2] = -dip * cos(angle) - least * sin(angle);
        powers[3] = -dip * sin(angle) + least * cos(angle);
        powers[2 * k + 2] = cos(angle) / (double)(k + 1);
        powers[2 * k + 3] = sin(angle) / (double)(k + 1);
        bezier_curve *whole;
        EXPECT_OK(bezier_curve_from_power_basis(2, k + 1, powers, NULL, &whole));
        bzr_segment_buffer buffer;
        bzr_controls c = controls_in(piece_of(keep(whole), -at, 1 - at), &buffer);
        bzr_velocity velocity;
        bzr_find_velocity(&c, floor, (size_t[]){0, 0}, &velocity);
        EXPECT_TRUE((bzr_find_stationary_points(&velocity, 0, cuts) > 1) == under);
    }
}

START_TEST(a_near_stop_is_found_only_on_request)
{
    bzr_segment_buffer buffer;
    bzr_controls c = controls_in(PLANE_CURVE(0, 0, 1, 1, 1e-7, 1, 1, 0), &buffer);
    bzr_velocity velocity;
    double cuts[BZR_MOST_VELOCITY_TERMS + 2];
    bzr_find_velocity(&c, BZR_FLOOR, (size_t[]){0, 0}, &velocity);
    EXPECT_TRUE(bzr_find_stationary_points(&velocity, 0, cuts) == 1);
    size_t intervals = bzr_find_stationary_points(&velocity, 1e-5, cuts);
    EXPECT_TRUE(intervals > 1);
    for (size_t i = 1; i < intervals; i++)
        EXPECT_NEAR(cuts[i], 0.5, 1e-6);
}

START_TEST(end_tangents_pass_over_short_handles_at_any_size)
{
    const double size = (double[]){DBL_TRUE_MIN, 1, DBL_MAX / 32}[_i];
    const bezier_curve *curve = PLANE_CURVE(-15 * size, -20 * size, -15 * size, -20 * size,
                                            -14 * size, -20 * size, 15 * size, 20 * size);
    double handle;
    expect_point(bzr_end_tangent(curve, false, 0, &handle), (double[]){1, 0}, 0);
    EXPECT_NEAR(handle / size, 1, 1e-14);
    expect_point(bzr_end_tangent(curve, false, 2 * size, &handle), (double[]){0.6, 0.8}, 1e-15);
    expect_point(bzr_end_tangent(PLANE_CURVE(0, 0, size, 0), true, size, &handle), (double[]){0, 0},
                 0);
}

/* Every other arc is a piece of a wide one, of degree 5. */
START_TEST(an_arc_gives_back_its_ellipse)
{
    for (int trial = 0; trial < trials(200); trial++) {
        double centre[] = {random_between(-1, 1), random_between(-1, 1)},
               major = random_between(1, 2);
        double minor = trial % 3 ? random_between(0.2, 0.9) : major,
               rotation = random_between(0, 3), chord;
        bezier_curve *arc;
        EXPECT_OK(bezier_curve_create_arc(centre, major, minor, rotation, random_between(0, 6),
                                          trial % 2 ? 5 : random_between(-2.5, -0.5), &arc));
        bzr_segment_buffer buffer;
        bzr_homogeneous view = view_in(piece_of(keep(arc), 0.25, trial % 2 ? 0.5 : 1), &buffer);
        bzr_conic conic = bzr_conic_through(&view);
        bzr_ellipse e = bzr_ellipse_of(&conic, bzr_conic_sine(&conic));
        double excess = (major - minor) / 2;
        expect_point(e.centre, centre, 1e-10);
        EXPECT_NEAR(e.radius + e.excess, major, 1e-10);
        EXPECT_NEAR(e.radius - e.excess, minor, 1e-10);
        expect_point(e.skew, (double[]){excess * cos(2 * rotation), excess * sin(2 * rotation)},
                     1e-10);
        EXPECT_TRUE((bzr_circle_misfit(&conic, &chord) < 1e-12) == (minor == major));
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, frames_are_exact_at_every_magnitude);
    tcase_add_loop_test(tests, a_frame_around_a_curve_is_exact_however_far_or_wide_that_is, 0, 3);
    tcase_add_test(tests, a_view_has_the_curves_points_velocities_and_pieces);
    tcase_add_test(tests, small_curves_are_cut_and_raised_as_the_core_does);
    tcase_add_test(tests, a_difference_is_the_curves_difference_at_each_parameter);
    tcase_add_test(tests, even_weights_undo_a_reparametrisation);
    tcase_add_test(tests, turning_points_come_in_order);
    tcase_add_loop_test(tests, a_stationary_point_of_any_order_is_found_once, 2, 6);
    tcase_add_loop_test(tests, a_point_is_stationary_just_if_its_speed_is_under_n_floors, 1, 5);
    tcase_add_test(tests, a_near_stop_is_found_only_on_request);
    tcase_add_loop_test(tests, end_tangents_pass_over_short_handles_at_any_size, 0, 3);
    tcase_add_test(tests, an_arc_gives_back_its_ellipse);
}

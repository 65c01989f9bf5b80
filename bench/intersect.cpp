// Intersection at the floor tolerance, beside lib2geom, and the slowest of some hard pairs.
#include "data.hpp"
#include "sections.hpp"
#include "table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace
{

size_t meet(const Curve &a, const Curve &b)
{
    std::array<bezier_contact, 16> contacts;
    size_t count = 0;
    check(bezier_curve_intersect(a.get(), b.get(), 0, contacts.size(), contacts.data(), &count));
    return count;
}

Work neighbours(const Cubics &set, size_t &found)
{
    return [&] {
        found = 0;
        for (size_t i = 0; i + 1 < COUNT; i++)
            found += meet(set.curves[i], set.curves[i + 1]);
    };
}

// Partners for a cubic: an overlapping piece, shifted copies, and copies that are tangent to it.
std::vector<Curve> hard_partners(const Curve &curve)
{
    std::vector<Curve> partners;
    bezier_curve *made = nullptr;
    check(bezier_curve_subinterval(curve.get(), 1.1, 0.3, &made));
    partners.emplace_back(made, bezier_curve_destroy);
    const double *p = bezier_curve_points(curve.get());
    for (double size : {0.0, 1e-10, 1e-9, 1e-7, 1e-4, 1.0})
        // Added to y: a constant, and polynomials with a double and a triple root at 1/2.
        for (auto change : {std::array<double, 4>{1, 1, 1, 1}, {3, -1, -1, 3}, {-1, 1, -1, 1}}) {
            Numbers points(p, p + CUBIC);
            for (size_t i = 0; i < 4; i++)
                points[2 * i + 1] += size * change[i];
            partners.push_back(make_curve(2, 3, points.data()));
        }
    return partners;
}

} // namespace

void bench_intersect()
{
    print_heading();
    size_t ours = 0, theirs = 0;
    for (const Cubics &set : cubic_sets()) {
        Work peer = [&] {
            theirs = 0;
            for (size_t i = 0; i + 1 < COUNT; i++)
                theirs += set.peers[i].intersect(set.peers[i + 1]).size();
        };
        neighbours(set, ours)();
        peer();
        compare("neighbouring pairs, " + set.name, COUNT - 1, neighbours(set, ours),
                {{"lib2geom", 2, {peer}, format("%zu contacts and %zu", ours, theirs)}});
    }

    const Cubics &random = cubic_sets().back();
    const Curve *slowest = &random.curves[0];
    Curve partner = make_curve(2, 3, random.points.data());
    double longest = 0;
    size_t pairs = 0;
    for (size_t i = 0; i < 64; i++)
        for (Curve &other : hard_partners(random.curves[i])) {
            double time = best_of_few([&] { keep(meet(random.curves[i], other)); });
            pairs++;
            if (time > longest) {
                longest = time;
                slowest = &random.curves[i];
                partner = std::move(other);
            }
        }
    compare(format("the slowest of %zu hard pairs", pairs), 1,
            [&] { keep(meet(*slowest, partner)); },
            {{"our 1,023 random pairs", 1023.0 / 1000, {neighbours(random, ours)}}});
}

// Whole paths beside loops over an array of their segments.
#include "row.hpp"

namespace
{

using Cubic = plain::Curve<3, 2, false>;

struct Chain {
    Path path;
    std::vector<Cubic> cubics;
};

std::vector<Chain> chains(size_t segments)
{
    std::vector<Chain> made;
    const auto *given = reinterpret_cast<const Cubic *>(sample(1).plain.data());
    for (size_t first = 0; first + segments <= CURVES; first += segments) {
        std::vector<Cubic> cubics(given + first, given + first + segments);
        for (size_t i = 1; i < segments; i++) {
            plain::Vec<2> shift = cubics[i - 1].p[3] - cubics[i].p[0];
            for (auto &point : cubics[i].p)
                point = point + shift;
            cubics[i].p[0] = cubics[i - 1].p[3];
        }
        made.push_back(
            {new_path(bezier_path_from_batch, segments, size_t{3}, cubics[0].p[0].x, 0), cubics});
    }
    return made;
}

struct Array {
    std::unique_ptr<Cubic[]> cubics;
    size_t count;
    const Cubic *begin() const
    {
        return cubics.get();
    }
    const Cubic *end() const
    {
        return cubics.get() + count;
    }
};

constexpr double MATRIX[] = {0.8, -0.6, 0.5, 1.1}, OFFSET[] = {3, -7};

} // namespace

void path_rows()
{
    Group group{"paths of cubics", 0.25, 0.35};
    for (size_t segments : {20UL, 400UL}) {
        std::vector<Chain> all = chains(segments);
        static Numbers matrix(MATRIX, MATRIX + 4), offset(OFFSET, OFFSET + 2);
        auto run = [&](Row row, auto ours, auto peer) {
            row.in(group).run(format("%zu cubics", segments), CURVES,
                              each(all.size(), [&](size_t i) { return ours(all[i].path.get()); }),
                              each(all.size(), [&](size_t i) { return peer(all[i].cubics); }));
        };
        run(
            Row("path_area"),
            [](const bezier_path *path) { return written(bezier_path_area(path, room)); },
            [](const std::vector<Cubic> &cubics) {
                double sum = 0;
                for (const auto &[p] : cubics)
                    sum += 6 * (cross(p[0], p[1]) + cross(p[2], p[3])) +
                           3 * (cross(p[0], p[2]) + cross(p[1], p[2]) + cross(p[1], p[3])) +
                           cross(p[0], p[3]);
                return sum / 20 + cross(cubics.back().p[3], cubics[0].p[0]) / 2;
            });
        run(
            Row("path_transform"),
            [](const bezier_path *path) {
                return new_path(bezier_path_transform, path, matrix.data(), offset.data());
            },
            [](const std::vector<Cubic> &cubics) {
                Array out{std::unique_ptr<Cubic[]>(new Cubic[cubics.size()]), cubics.size()};
                auto m = plain::load<4>(matrix.data());
                auto o = plain::load<2>(offset.data());
                for (size_t i = 0; i < out.count; i++)
                    out.cubics[i] = cubics[i].transformed(m.x, o.x);
                return out;
            });
        run(
            Row("path_reverse"),
            [](const bezier_path *path) { return new_path(bezier_path_reverse, path); },
            [](const std::vector<Cubic> &cubics) {
                Array out{std::unique_ptr<Cubic[]>(new Cubic[cubics.size()]), cubics.size()};
                for (size_t i = 0; i < out.count; i++)
                    out.cubics[i] = cubics[out.count - 1 - i].reversed();
                return out;
            });
    }
    group.report();
}

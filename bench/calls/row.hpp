// The one way to state a row: Row("call").options().on<SHAPES>(ours, peer).
#ifndef BENCH_CALLS_ROW_HPP
#define BENCH_CALLS_ROW_HPP

#include "../table.hpp"
#include "answers.hpp"
#include "samples.hpp"

// The numbers of each item's answer.
using Answers = std::vector<Numbers>;

// Throws unless both sides did the same job, and returns a remark.
using Judge = std::function<std::string(const Answers &ours, const Answers &theirs)>;

// The same numbers, but for `slack` and a `share` of their size.
Judge within(double slack, double share = 1e-9);

// For sides that do different jobs, each of which another row judges.
std::string unjudged(const Answers &ours, const Answers &theirs);

// For polylines, as a dimension and then vertices: about the same length. Remarks on the vertices.
std::string same_polylines(const Answers &ours, const Answers &theirs);

// For an Outline: the same box and length, but for `slack`. Remarks on the segments.
Judge same_outlines(double slack);

// Rows with a target for their least ratio and for their geometric mean, which hold on AVX-512.
// Other back ends aim at two thirds of each.
struct Group {
    const char *name;
    double least, mean;
    std::vector<double> ratios = {};

    void report() const;
};

class Row
{
  public:
    // `name` is the call's without bezier_. The check for missing rows reads it from the source.
    explicit Row(const char *name, const char *variant = nullptr);

    Row &against(const char *name);
    Row &target(double ratio);
    Row &in(Group &rows);
    Row &judged(Judge by);
    // Each side is called for only `items` items, and answers `queries` queries for each.
    // Otherwise, or for 0 queries, the times are for a curve or a segment.
    Row &many(size_t queries = QUERIES, size_t items = QUERIED);

    // Our side takes an Item. So does the peer, or else a plain::Curve or Chain and then the Item.
    template <unsigned CHOICE, class Ours, class Peer> void on(Ours ours, Peer peer) const
    {
        on<CHOICE>(ours, peer, std::make_index_sequence<std::size(SHAPES)>());
    }

  private:
    // A side. It notes each item's answer unless `notes` is null, as it is while the clock runs.
    // Hundreds of std::function types would be slow to compile.
    struct Loop {
        void (*run)(const void *call, const Sample &given, size_t count, Numbers *notes);
        const void *call;
    };

    template <class Call, class Plain = void, bool IS_PATH = false>
    __attribute__((flatten)) static void loop(const void *call, const Sample &given, size_t count,
                                              Numbers *notes)
    {
        const Call &side = *static_cast<const Call *>(call);
        const Item *items = given.items.data();
        const auto *curves =
            static_cast<const Plain *>(static_cast<const void *>(given.plain.data()));
        for (size_t i = 0; i < count; i++) {
            auto answer = [&] {
                if constexpr (std::is_void_v<Plain>)
                    return side(items[i]);
                else if constexpr (!IS_PATH)
                    return side(curves[i], items[i]);
                else
                    return side(plain::Chain<Plain>{curves + i * given.segments, given.segments},
                                items[i]);
            }();
            keep(answer);
            if (notes)
                note(notes[i], answer);
        }
    }

    template <unsigned CHOICE, size_t I, class Peer> static constexpr auto loop_of()
    {
        constexpr Shape S = SHAPES[I];
        if constexpr (!(CHOICE >> I & 1))
            return nullptr;
        else if constexpr (std::is_invocable_v<Peer, const Item &>)
            return loop<Peer>;
        else
            return loop<Peer, plain::Curve<S.degree, S.dimension, S.rational>, S.segments != 0>;
    }

    template <unsigned CHOICE, class Ours, class Peer, size_t... I>
    void on(const Ours &ours, const Peer &peer, std::index_sequence<I...> /*shapes*/) const
    {
        run({loop<Ours>, &ours}, {Loop{loop_of<CHOICE, I, Peer>(), &peer}...});
    }

    void run(const Sample &given, Loop ours, Loop peer) const;
    void run(Loop ours, std::initializer_list<Loop> peers) const;

    const char *call, *detail, *rival = "textbook";
    double least = 0.3;
    Group *group = nullptr;
    Judge judge;
    size_t queries_each = 0, most_items = SIZE_MAX;
};

// The files of rows.
void local_rows();
void measure_rows();
void root_rows();
void path_rows();
void query_rows();
void builder_rows();
void core_rows();
void algebra_rows();
void conversion_rows();
void spline_rows();

#endif

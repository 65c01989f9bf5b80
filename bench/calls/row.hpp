// The one way to state a row: Row("call").options().on<SHAPES>(ours, peer).
#ifndef BENCH_CALLS_ROW_HPP
#define BENCH_CALLS_ROW_HPP

#include "../table.hpp"
#include "answers.hpp"
#include "samples.hpp"

// The numbers of each item's answer.
using Answers = std::vector<Numbers>;

// Does each item, and notes the answers unless that is null, as it is while the clock runs.
using Side = std::function<void(Answers *)>;

// Throws unless both sides did the same job, and returns a remark.
using Judge = std::function<std::string(const Answers &ours, const Answers &theirs)>;

// The same numbers, but for `slack` and rounding.
Judge within(double slack);

// Rows with a target for their least ratio and for their geometric mean, which hold on AVX-512.
// Other back ends aim at two thirds of each.
struct Group {
    const char *name;
    double least, mean;
    std::vector<double> ratios = {};

    void report() const;
};

template <class Call> INLINED void do_items(size_t count, Answers *answers, Call call)
{
    if (answers)
        answers->resize(count);
    for (size_t i = 0; i < count; i++) {
        auto answer = call(i);
        keep(answer);
        if (answers)
            note((*answers)[i], answer);
    }
}

// `call` takes an item's number.
template <class Call> Side each(size_t count, Call call)
{
    return [=](Answers *answers) { do_items(count, answers, call); };
}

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
    Row &many(size_t queries, size_t items);

    bool wanted() const;
    void run(const std::string &input, size_t items, const Side &ours, const Side &theirs) const;

    // Our side takes an Item. So does the peer, or else a plain::Curve and then the Item.
    template <unsigned CHOICE, class Ours, class Peer> void on(Ours ours, Peer peer) const
    {
        on<CHOICE>(ours, peer, std::make_index_sequence<std::size(SHAPES)>());
    }

  private:
    // A side before it has a sample. Hundreds of std::function types would be slow to compile.
    struct Loop {
        void (*run)(const void *call, const Sample &given, size_t count, Answers *answers);
        const void *call;
    };

    template <class Call, class Plain = void>
    __attribute__((flatten)) static void loop(const void *call, const Sample &given, size_t count,
                                              Answers *answers)
    {
        const Call &side = *static_cast<const Call *>(call);
        const Item *items = given.items.data();
        const void *curves = given.plain.data();
        do_items(count, answers, [&](size_t i) {
            if constexpr (std::is_void_v<Plain>)
                return side(items[i]);
            else
                return side(static_cast<const Plain *>(curves)[i], items[i]);
        });
    }

    template <unsigned CHOICE, size_t I, class Peer> static constexpr auto loop_of()
    {
        constexpr Shape S = SHAPES[I];
        if constexpr (!(CHOICE >> I & 1))
            return nullptr;
        else if constexpr (std::is_invocable_v<Peer, const Item &>)
            return loop<Peer>;
        else
            return loop<Peer, plain::Curve<S.degree, S.dimension, S.rational>>;
    }

    template <unsigned CHOICE, class Ours, class Peer, size_t... I>
    void on(const Ours &ours, const Peer &peer, std::index_sequence<I...> /*shapes*/) const
    {
        run({loop<Ours>, &ours}, {Loop{loop_of<CHOICE, I, Peer>(), &peer}...});
    }

    void run(Loop ours, std::initializer_list<Loop> peers) const;

    const char *call, *detail, *rival = "textbook";
    double least = 0.3;
    Group *group = nullptr;
    Judge judge;
    size_t queries_each = 1, most_items = SIZE_MAX;
};

// The files of rows.
void local_rows();
void measure_rows();
void root_rows();
void path_rows();
void core_rows();

#endif

#include "nlsat_ext/procedure/advice.h"

#include <gtest/gtest.h>

namespace nlsat_ext::test {
namespace {

/// Its first literal tells it from the others.
SharedLemma lemma_from(BoolVar first, size_t size) {
    SharedLemma lemma;
    for (BoolVar var = first; lemma.size() < size; ++var) {
        lemma.literals.emplace_back(var);
    }
    return lemma;
}

std::vector<BoolVar> read_all(const Advice& advice, Advice::Reader& reader) {
    std::vector<BoolVar> firsts;
    while (const auto lemma = advice.read(reader)) {
        firsts.push_back(lemma->literals.front().var());
    }
    return firsts;
}

TEST(Advice, EachReaderGetsTheLemmasOfTheOthersOnce) {
    Advice advice(10);
    Advice::Reader first;
    Advice::Reader second;
    advice.add(lemma_from(1, 2), first);
    advice.add(lemma_from(2, 2), second);
    advice.add(lemma_from(3, 2), first);
    EXPECT_EQ(read_all(advice, first), (std::vector<BoolVar>{2}));
    EXPECT_FALSE(advice.has_unread_lemma(first));
    EXPECT_EQ(read_all(advice, second), (std::vector<BoolVar>{1, 3}));
    advice.add(lemma_from(4, 2), first);
    EXPECT_FALSE(advice.has_unread_lemma(first));
    EXPECT_TRUE(advice.has_unread_lemma(second));
    EXPECT_EQ(read_all(advice, second), (std::vector<BoolVar>{4}));
}

TEST(Advice, OnlyTheFactOfAnotherIsUrgent) {
    Advice advice(10);
    Advice::Reader author;
    Advice::Reader reader;
    advice.add(lemma_from(1, 2), author);
    EXPECT_FALSE(advice.has_unread_fact(reader));
    advice.add(lemma_from(2, 1), author);
    EXPECT_TRUE(advice.has_unread_fact(reader));
    EXPECT_FALSE(advice.has_unread_fact(author));
    read_all(advice, reader);
    EXPECT_FALSE(advice.has_unread_fact(reader));
}

TEST(Advice, KeepsTheShortAndTheRecentWhenItIsFull) {
    Advice advice(4);
    Advice::Reader author;
    advice.add(lemma_from(1, 1), author);
    for (const BoolVar first : {2, 3, 4, 5}) {
        advice.add(lemma_from(first, 3), author);
    }
    Advice::Reader reader;
    EXPECT_EQ(read_all(advice, reader), (std::vector<BoolVar>{1, 4, 5}));
}

TEST(Advice, NoOriginCrossesThreads) {
    Advice advice(10, Advice::Reach::all_threads);
    Advice::Reader author;
    advice.add({{Literal(1)}, {}, Origin::labelled(0)}, author);
    advice.add(lemma_from(2, 1), author);
    Advice::Reader reader;
    EXPECT_EQ(read_all(advice, reader), (std::vector<BoolVar>{2}));
}

}  // namespace
}  // namespace nlsat_ext::test

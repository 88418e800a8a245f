#include "studies/harness/io/xyz.hpp"

#include <gmock/gmock.h>

namespace sdpd {
namespace {

TEST(XyzComment, FindsAKeyOnlyOutsideStringsAndArrays) {
  for (const char* comment :
       {"e=-7", "e = -7", "i = 5, e = -7, t = 1", R"("e"="-7")", "'e'=[-7]", "e={ -7 }",
        R"(note="a \"b\" e=1" e=-7)", R"(note="ends in \\" e=-7)", "note='a e=1' e=-7",
        R"(notes=["a ] e=1", "b"] e=-7)", "note={a e=1} e=-7", R"("a e"=1 e=-7)", R"(a\ e=1 e=-7)",
        "flag note= e=-7", R"(note="" e=-7)", "Bob's run, e=-7, isn't done", "[open e=-7"}) {
    EXPECT_EQ(value_of(entries_of(comment), {"e"}), "-7") << comment;
  }
  EXPECT_EQ(value_of(entries_of("e=-7,5"), {"e"}), "-7,5");
}

TEST(XyzComment, ReadsEveryNotationOfAnArray) {
  for (const char* comment : {R"(a="1 2 3 4")", "a='1 2 3 4'", "a={1 2 3 4}", "a=[1,2, 3, 4] b=1",
                              "a = [[1, 2], [3, 4]]"}) {
    EXPECT_THAT(items_of(entries_of(comment).at(0).value), testing::ElementsAre("1", "2", "3", "4"))
        << comment;
  }
}

TEST(XyzComment, TellsTheStepFromItsLength) {
  EXPECT_EQ(step_of(entries_of("Timestep=20")), "20");
  EXPECT_EQ(step_of(entries_of("timestep=2 step=20")), "20");
  EXPECT_EQ(step_of(entries_of("timestep=0.5")), std::nullopt);
}

}  // namespace
}  // namespace sdpd

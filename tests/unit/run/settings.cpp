#include <random>

#include "studies/harness/io/words.hpp"
#include "studies/harness/study/case_file.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/state_points.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using CaseFile = InScratchFolder;

TEST(Keys, TheSmoothingLengthIsListedOnlyAwayFromItsDefault) {
  Case parameters;
  apply_setting(parameters, "smoothing_length", "2.50");
  EXPECT_FALSE(texts_of(parameters).contains("smoothing_length"));
  apply_setting(parameters, "smoothing_length", "3.2");
  EXPECT_EQ(case_from_text(exact_settings_text(parameters)).support, 3.2);
  EXPECT_EQ(wide_enough({5, 7, 40}, parameters), (std::array{7, 7, 40}));
  EXPECT_THROW(validate({.cells = {6, 7, 7}, .support = 3.2}), InputError);
  EXPECT_THROW(validate({.support = 1.4}), InputError);
}

TEST(Keys, ExactWordsGiveTheCaseBack) {
  std::mt19937_64 random(1);
  std::lognormal_distribution<double> positive(0, 20);
  for (int trial = 0; trial < 100; ++trial) {
    Case parameters{.K = positive(random),
                    .dt = positive(random),
                    .steps = trial,
                    .cells = {5, 6, 7 + trial},
                    .viscosity_Pa_s = positive(random)};
    if (trial % 2 == 0) parameters.piston_velocity_m_s = positive(random);
    EXPECT_EQ(case_from_text(exact_settings_text(parameters)), parameters);
  }
}

TEST(Keys, AValueHasOneSpelling) {
  EXPECT_EQ(canonical_value("K", "1e1"), canonical_value("K", "10.0"));
  EXPECT_EQ(canonical_value("cells", "8"), canonical_value("cells", "8, 8, 8"));
  EXPECT_EQ(canonical_list({"100", "5", "10", "5"}), "5,10,100");
}

TEST(Keys, TheLimitsThemselvesAreAllowed) {
  EXPECT_EQ(case_with({{"cells", "5"}}).cells[2], 5);
  EXPECT_EQ(case_with({{"viscosity", "3e-3"}, {"bulk_viscosity", "5e-3"}}).bulk_viscosity_Pa_s,
            5e-3);
}

TEST(Keys, ArgonBringsItsOwnDefaults) {
  EXPECT_EQ(case_with({{"eos", "lennard-jones"}}), argon_case());
}

TEST(Request, ALongerRunKeepsNoMoreObservations) {
  for (const char* const steps : {"3e6", "1e9", "1e15"}) {
    const Case parameters = Request{.settings = {{"steps", steps}}}.apply({}, {});
    EXPECT_LE(parameters.steps / parameters.thermo_every, 20'000);
    EXPECT_GE(parameters.steps / parameters.thermo_every, 10'000);
  }
}

TEST(Request, SaysWhichKeysTakeLists) {
  constexpr std::string_view scanned[] = {"K", "density"};
  EXPECT_THAT(refusal_of([&] {
                Request{.settings = {{"kernel", "cubic,lucy"}}}.apply({}, scanned);
              }),
              HasSubstr("takes one value of kernel, and a number needs a decimal point; it takes "
                        "lists of K and density"));
}

TEST(ShellWords, QuoteWhatAShellWouldRead) {
  EXPECT_EQ(shell_words({"K=5,10", "a b", "$(x)", "it's", ""}),
            R"(K=5,10 'a b' '$(x)' 'it'\''s' '')");
}

TEST_F(CaseFile, ReadsTheSameHoweverItWasSaved) {
  const std::string clean = "K = 20\neos = \"ideal\"\ncells = [5, 6, 7]\n";
  const std::string windows = "K = 20\r\neos = \"ideal\"\r\ncells = [5, 6, 7]";
  std::string utf16 = "\xFF\xFE";
  for (const char letter : windows) utf16 += {letter, '\0'};
  const Case expected{.K = 20, .cells = {5, 6, 7}};
  for (const std::string& text :
       {clean, windows, "\xEF\xBB\xBF" + clean, utf16, "# kg/m\xB3\n" + clean,
        std::string("k=2e1\nEOS='Ideal'\ncells='5x6x7'")}) {
    EXPECT_EQ(case_with(read_case_file(file_with("case.toml", text))), expected) << text;
  }
}

TEST_F(CaseFile, NamesTheLineAndCauseOfAFault) {
  const auto refusal = [&](const std::string& text) {
    return refusal_of([&] { read_case_file(file_with("case.toml", "K = 5\n" + text)); });
  };
  EXPECT_THAT(refusal_of([&] { read_case_file(file_with("empty.toml", "")); }),
              HasSubstr("sets nothing"));
  EXPECT_THAT(refusal("dt = -1"), HasSubstr("case.toml:2: dt=-1: must be positive"));
  EXPECT_THAT(refusal("dt = nan"), HasSubstr("case.toml:2: dt=nan"));
  EXPECT_THAT(refusal("dt = 0,1"), HasSubstr("case.toml:2:"));
  EXPECT_THAT(refusal("colour = 1"), HasSubstr("case.toml:2: unknown key 'colour'"));
  EXPECT_THAT(refusal("k = 6"), HasSubstr("given twice"));
  EXPECT_THAT(refusal("[fluid]\ndt = 1"), HasSubstr("no [sections]"));
  EXPECT_THAT(refusal("format_version = 2"), HasSubstr("reads version 1"));
  EXPECT_THAT(refusal(std::string(40'000, '#')), HasSubstr("past the limit"));
}

}  // namespace
}  // namespace sdpd

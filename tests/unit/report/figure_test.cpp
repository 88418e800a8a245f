#include <cstdlib>

#include "studies/harness/io/files.hpp"
#include "studies/harness/report/formats.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using FigureFiles = InScratchFolder;

Plot rates() {
  const Curve points{.label = "K = 10",
                     .x = {0.1, 0.2},
                     .y = {1, 2},
                     .y_error = {0.5, 0.25},
                     .name = "measured",
                     .parameters = {{"K", "10"}}};
  return {{.label = "step", .key = "dt"}, {"rate, reduced"}, {points, {.x = {0.1}, .y = {3}}}};
}

TEST(FigureData, AreAPlainTableWithNamesAndParameters) {
  EXPECT_EQ(figure_csv({.panels = {{rates()}}}),
            "curve,panel,x,y,y_std_error,label,x_axis,y_axis,name,K,dt\n"
            "1,a,0.1,1,0.5,K = 10,step,\"rate, reduced\",measured,10,0.1\n"
            "1,a,0.2,2,0.25,K = 10,step,\"rate, reduced\",measured,10,0.2\n"
            "2,a,0.1,3,,,step,\"rate, reduced\",curve 2,,0.1\n");
  EXPECT_EQ(panel_letter(25) + panel_letter(26), "zaa");
}

TEST_F(FigureFiles, GiveOnePanelForASlide) {
  Plot second = rates();
  second.y.label = "exponent";
  write_figure({.id = "f", .panels = {{rates()}, {second}}}, folder);
  const auto draw = [&](const std::string& panel) {
    const std::string command =
        "cd '" + folder.string() + "' && gnuplot -e \"panel='" + panel + "'\" f.gp";
    return std::system(command.c_str());
  };
  ASSERT_EQ(draw("b"), 0);
  EXPECT_THAT(bytes_in(folder / "f-b.svg").value_or(""),
              testing::AllOf(HasSubstr("exponent"), testing::Not(HasSubstr("rate, reduced"))));
  // A PNG gives its width and height from byte 16.
  EXPECT_EQ(bytes_in(folder / "f-b.png").value_or("").substr(16, 8),
            std::string("\0\0\x07\x80\0\0\x04\x38", 8));
  EXPECT_NE(draw("c"), 0);
}

TEST_F(FigureFiles, MoveALegendOffTheDataOrSayThatTheyCouldNot) {
  const Axis fixed{.range = Range{0, 1}};
  Plot plot{fixed, fixed, {{.label = "a", .x = {0.95}, .y = {0.95}}}, Corner::top_right};
  EXPECT_THAT(figure_script({.panels = {{plot}}}).text, HasSubstr("set key top left"));
  EXPECT_EQ(write_figure({.id = "f", .panels = {{plot}}}, folder).problem, "");
  plot.curves.push_back({.x = {0.05, 0.05, 0.95}, .y = {0.05, 0.95, 0.05}});
  EXPECT_THAT(write_figure({.id = "f", .panels = {{plot}}}, folder).problem,
              HasSubstr("f (a) hides data"));
}

}  // namespace
}  // namespace sdpd

#include "studies/check/formats/logged_table.hpp"

#include <gmock/gmock.h>

#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Values = std::vector<double>;

EngineOutput logged(const std::string& bytes) {
  return parse_logged_table(decoded(bytes, "f"), "f");
}
Table table_of(const std::string& bytes) { return logged(bytes).table; }

Values energies(const std::string& bytes) {
  const Table table = table_of(bytes);
  return table.numbers(table.column("total_energy"));
}

std::string as_utf16(std::string_view mark, std::string_view ascii, std::size_t low_byte) {
  std::string bytes(mark);
  for (const char c : ascii) bytes.append(2, '\0')[bytes.size() - 2 + low_byte] = c;
  return bytes;
}

TEST(LoggedTable, ResavedFilesGiveTheCleanResult) {
  const std::string clean = "step,total_energy\n0,1.5\n10,-0.00225\n20,1234.5\n";
  for (const std::string& bytes : std::vector<std::string>{
           clean,
           "\xEF\xBB\xBF" + clean,
           as_utf16("\xFF\xFE", clean, 0),
           as_utf16("\xFE\xFF", clean, 1),
           as_utf16("", clean, 0),
           "step,total_energy\r\n0,1.5\r\n10,-0.00225\r\n20,1234.5",
           "step,total_energy\r0,1.5\r10,-0.00225\r20,1234.5\r",
           "step;total_energy\n0;1,5\n10;-0,00225\n20;1.234,5\n",
           "sep=;\nstep;total_energy\n0;1,5\n10;-2,25E-03\n20;1234,5\n",
           "step\ttotal_energy\n0\t1,5\n10\t-0,00225\n20\t1234,5\n",
           "total_energy\n1,5\n-0,00225\n1234,5\n",
           "step total_energy\n 0  1.5D0\n10 -2.25d-3\n20 +1.2345D+03 # last\n",
           "#\"step\",\"total_energy\"\n0,1.5,\n10,-0.00225,\n20,1234.5,\n",
           "# step total_energy\n0 1.5\n10 -0.00225\n20 1234.5\n",
           " STEP , Total Energy \n0, 1.5\n10, \u22120.00225\n20,\"1,234.5\"\n",
           "\"step\",\"total_energy\"\n\"0\",\"1.5\"\n\"10\",\"-0.00225\"\n\"20\",\"1234.5\"\n",
           "At 25\xB0,,\n,,\nstep,total_energy,\n0,1.5,\n,,\n\n10,-0.00225,\n20,1234.5,\n,,\n",
           "My second run\n\n" + clean,
           "2024\n" + clean,
           ",step,total_energy\n0,0,1.5\n1,10,-0.00225\n2,20,1234.5\n",
       }) {
    SCOPED_TRACE(bytes);
    EXPECT_NO_THROW(EXPECT_EQ(energies(bytes), (Values{1.5, -0.00225, 1234.5})));
  }
}

TEST(LoggedTable, OfWordsIsNotSplitAtTheCommasInItsCells) {
  const Table table = table_of("study;parameters\na;K=10\nb;dt=0.3,0.4,0.5\nc;K=50,100\n");
  EXPECT_EQ(table.rows(), 3);
  EXPECT_EQ(table.column("parameters"), 1);
}

TEST(LoggedTable, NeedsNoHeader) {
  const Table table = table_of("0 1.0-100\n1 2\n");
  EXPECT_EQ(table.column_label(1), "2");
  EXPECT_EQ(table.numbers(1), (Values{1e-100, 2}));
}

TEST(LoggedTable, ADoubtfulCellIsRefusedByLineAndCause) {
  for (const auto& [row, message] : std::vector<std::pair<std::string, std::string>>{
           {"1,", "f:3: column \"total_energy\": the cell is empty"},
           {"1,nan", "f:3: column \"total_energy\": \"nan\" is not a finite number"},
           {"1,-", "f:3: column \"total_energy\": \"-\" is not"},
           {"1,1e999", "\"1e999\" is not"},
           {"1,#DIV/0!", "\"#DIV/0!\" is not"},
           {"1,3 K", "\"3 K\" is not"},
           {"1,\"1,234\"", "f:3: column \"total_energy\": \"1,234\" is ambiguous"},
           {"1,2,5", "f:3: 3 cells in a table of 2 columns"},
           {"1", "f:3: 1 cells"},
           {"1,\"2", "f:3: a quote is never closed"}}) {
    const std::string text = "step,total_energy\n0,1\n" + row + "\n2,3\n";
    EXPECT_THAT(refusal_of([&] { energies(text); }), HasSubstr(message));
  }
}

TEST(LoggedTable, ABadFirstRowIsNoTitle) {
  EXPECT_THAT(refusal_of([] { energies("step,total_energy\n0,oops\n1,2\n2,3\n"); }),
              HasSubstr("f:2"));
  EXPECT_THAT(
      refusal_of([] { table_of("a b c\n0 x\n1 y\n1 2 3\n2 3 4\n3 4 5\n4 5 6\n").numbers(2); }),
      HasSubstr("f:2: "));
  for (const std::string row : {"about 1.5", "\uFF11.5", "\"\""}) {
    EXPECT_THAT(refusal_of([&] { energies("total_energy\n" + row + "\n2\n3\n"); }),
                HasSubstr("f:2: "));
  }
}

TEST(LoggedTable, SaysWhatItPassedOver) {
  EXPECT_THAT(logged("My run\nx\n1\n\n2\n\n").notes,
              ElementsAre(HasSubstr("title"), HasSubstr("f:4")));
  EXPECT_THAT(logged("x\n1\n2\n\n").notes, ElementsAre());
}

TEST(LoggedTable, ARowOfUnitsJoinsTheNames) {
  EXPECT_THAT(table_of("step,time,T\n-,ps,[K]\n0,0,1\n1,1,2\n").header(),
              ElementsAre("step", "time (ps)", "T [K]"));
}

TEST(LoggedTable, FindsTheNamesThatProgramsWrite) {
  for (const std::string header : {"#\"a b\"\t\"c\"\n", "#   a b     c\n", "# a b   c\n# -------\n",
                                   "# column 1 --> a b : first\n# column 2 --> c : second\n"}) {
    EXPECT_THAT(table_of(header + "1\t2\n").header(), ElementsAre("a b", "c")) << header;
  }
  EXPECT_THAT(table_of("#! FIELDS t d\n#! SET min_d 0\n1 2\n").header(), ElementsAre("t", "d"));
  EXPECT_THAT(table_of("# cols. 1-2 --> p\n1 2\n").header(), ElementsAre("p[1]", "p[2]"));
  EXPECT_THAT(table_of("T[K]  --- stress [GPa] ---\n1 2 3\n").header(),
              ElementsAre("T[K]", "stress[1]", "stress[2]"));
}

TEST(LoggedTable, AKnownBinaryFormatIsRefusedByName) {
  EXPECT_THAT(refusal_of([] { table_of("\x89HDF\r\n"); }), HasSubstr("HDF5"));
  EXPECT_THAT(refusal_of([] { table_of("\xFF\xFF\x26\xFD"); }), HasSubstr("gmx energy"));
}

TEST(LoggedTable, BareCommasAreAmbiguousUnlessTheyCountUp) {
  EXPECT_THAT(refusal_of([] { table_of("0,45\n0,47\n1,02\n"); }), HasSubstr("f:1: ambiguous"));
  EXPECT_EQ(table_of("0,45\n1,47\n2,44\n").numbers(1), (Values{45, 47, 44}));
}

TEST(LoggedTable, ABadHeaderOrFileIsRefused) {
  EXPECT_THAT(refusal_of([] { table_of("a,energy,Energy\n1,2,3\n"); }),
              HasSubstr("f:1: duplicated column"));
  EXPECT_THAT(refusal_of([] { energies("a,b\n1,2\n"); }),
              HasSubstr("the columns are \"a\", \"b\""));
  EXPECT_THAT(refusal_of([] { table_of("\n\n"); }), HasSubstr("empty"));
  EXPECT_THAT(refusal_of([] { table_of({"PK\3\4\0\0", 6}); }), HasSubstr("not text"));
}

TEST(LoggedTable, ReadsUnitsUnderTheHeaderAndALabelBeforeIt) {
  for (const char* text : {"step,e\n-,-\n0,1\n1,2\n", "step,e,kind\n-,eV,\n0,1,a\n1,2,b\n",
                           "step,e\n-,epsilon\n0,1\n1,2\n", "step e\n- eV\n0 1\n1 2\n",
                           "# columns step e\n0 1\n1 2\n", "# Fields: step, e\n0,1\n1,2\n"}) {
    const Table table = table_of(text);
    EXPECT_EQ(table.numbers(table.column("step")), (std::vector<double>{0, 1})) << text;
  }
}

}  // namespace
}  // namespace sdpd

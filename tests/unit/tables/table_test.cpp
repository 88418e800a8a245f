#include <gmock/gmock.h>

#include "studies/harness/io/table.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using TextFile = InScratchFolder;

Table csv(const std::string& bytes) { return Table::parse(decoded(bytes, "f"), "f"); }

TEST(Csv, AsASpreadsheetSavesItGivesTheCleanResult) {
  for (const std::string bytes : {
           "id,value,note\na,1.5,\"x, y\"\nb,-2,\n",
           "\xEF\xBB\xBF ID , Value ,Note\r\na , 1.5,\"x, y\"\r\nb,-2",
           "id  value note\n a   1.5  \"x, y\"\nb -2\n",
           "sep=;\nid;value;note\na;1,5;x, y\nb;-2;\n",
           "id\tvalue\tnote\n\t-\t\na\t1,5\tx, y\nb\t-2\t\n",
           "Mine, at last\n\n# 5\" wide,,,\nid,value,note\na,1.5,\"x, y\"\nb,-2,\n",
           "id,value,note,,\n,,,,\na,1.5,\"x, y\",,\nb,-2,,,\n,,,,\n",
           ",id,value,note\n0,a,1.5,\"x, y\"\n,id,value,note\n1,b,-2,\n",
       }) {
    SCOPED_TRACE(bytes);
    const Table table = csv(bytes);
    EXPECT_THAT(table.numbers(table.column("value")), ElementsAre(1.5, -2));
    EXPECT_EQ(table.text(0, table.column("note")), "x, y");
    EXPECT_EQ(table.text(1, table.header().size() - 1), "");
  }
}

TEST(Csv, OfWordsIsNotSplitAtTheCommasInItsCells) {
  const Table table = csv("study;note\na;one, two, three\nb;5\" wide\n");
  EXPECT_THAT(table.header(), ElementsAre("study", "note"));
  EXPECT_EQ(table.text(1, 1), "5\" wide");
}

TEST(Csv, IsRefusedByLineAndCause) {
  for (const auto& [row, message] : std::vector<std::pair<std::string, std::string>>{
           {"x,", "f:5: column \"b\": the cell is empty"},
           {"x,\"1,234\"", "f:5: column \"b\": \"1,234\" is ambiguous"},
           {"x,2,5", "f:5: 3 cells in a table of 2 columns"},
           {"x,\"2", "f:5: a quote is never closed"},
           {std::string(64, ',') + "x", "f:5: past the limit of 64 columns"}}) {
    const std::string text = "# note\na,b\n\"two\nlines\",1\n" + row + "\n";
    EXPECT_THAT(refusal_of([&] { csv(text).numbers(1); }), HasSubstr(message));
  }
  EXPECT_THAT(refusal_of([] { csv("a,energy,Energy\n"); }), HasSubstr("f:1: duplicated column"));
  EXPECT_THAT(refusal_of([] { csv("# only this\n"); }), HasSubstr("empty"));
}

TEST(Csv, KeepsCommentsWithoutASpreadsheetsPadding) {
  EXPECT_THAT(csv("# format_version: 1,,\n\"# one, two\",,\na,b,c\n1,2,3\n").comments(),
              ElementsAre("format_version: 1", "one, two"));
}

TEST(Csv, ReadsBackWhatItWrites) {
  for (const std::string cell : {"=SUM(A1)", "a,\"b\"\nc", " x ", "# no", "'=1", "-1.5", "", "é;",
                                 "x\n1;1\n2;2", "x\n1\n2\n3\n# y", "x\na;b;c;d;e\ny"}) {
    const Table table = csv("a,b,c\n" + csv_line({cell, cell, "z"}));
    EXPECT_EQ(table.text(0, 0), cell);
    EXPECT_EQ(table.text(0, 1), cell);
  }
  EXPECT_EQ(csv_line({"=1+1", "-2"}), "'=1+1,-2\n");
}

TEST(Text, KeepsItsCharactersInAnyEncodingHoweverLateTheyCome) {
  const std::string numbers(100'000, '1');
  for (const std::string& start : {""s, numbers}) {
    EXPECT_EQ(decoded(start + "25 °C, µs, é", "f"), start + "25 °C, µs, é");
    EXPECT_EQ(decoded(start + "25 \xB0"
                              "C, \xB5s, \x80, \xE9",
                      "f"),
              start + "25 °C, µs, €, é");
    EXPECT_EQ(decoded(start + "caf\xE9", "f"), start + "café");
  }
  for (const std::string& wide :
       {"\xFF\xFE\x94\x03t\0"s, "\xFE\xFF\x03\x94\0t"s, "\xFF\xFE\0\0\x94\x03\0\0t\0\0\0"s}) {
    EXPECT_EQ(decoded(wide, "f"), "Δt");
  }
  EXPECT_EQ(decoded("a\0b\0"s, "f"), "ab");
  EXPECT_THAT(refusal_of([] { decoded("1\n2\n3\0\0\0\0"s, "f"); }), HasSubstr("f:3: not text"));
}

TEST_F(TextFile, MayBeGzippedWithinALimit) {
  const auto read = [&](const std::string& bytes) { return read_text(file_with("f", bytes)); };
  const std::string packed =
      "\x1F\x8B\x08\x00\x00\x00\x00\x00\x02\x03\x33\xE4\x02\x00\x53\xFC\x51\x67\x02\x00\x00\x00"s;
  EXPECT_EQ(read(packed + packed), "1\n1\n");
  EXPECT_THAT(refusal_of([&] { read(packed.substr(0, 14) + "wrong sum"); }), HasSubstr("damaged"));
  const std::string megabyte =
      bytes_in(SDPD_SOURCE_DIR "/tests/unit/tables/fixtures/blanks.gz").value_or("");
  for (const std::string& whole : {packed, packed + packed, megabyte + packed}) {
    for (std::size_t lost = 1; lost <= 18; ++lost) {
      EXPECT_THAT(refusal_of([&] { read(whole.substr(0, whole.size() - lost)); }),
                  HasSubstr("cut short"))
          << lost << " bytes of " << whole.size();
    }
  }
  std::string bomb;
  for (int i = 0; i < 4000; ++i) bomb += megabyte;
  EXPECT_THAT(refusal_of([&] { read(bomb); }), HasSubstr("at most 200 times"));
}

TEST_F(TextFile, ThatIsMissingEndlessOrOversizedIsRefusedUnread) {
  EXPECT_THAT(refusal_of([] { read_text("no/such.csv"); }), HasSubstr("no/such.csv: cannot"));
  EXPECT_THAT(refusal_of([] { read_text("/dev/zero"); }), HasSubstr("not text"));
  const std::filesystem::path file = file_with("f", "1");
  std::filesystem::resize_file(file, most_input_bytes + 1);  // sparse
  EXPECT_THAT(refusal_of([&] { read_text(file); }), HasSubstr("the limit is 2 GiB"));
}

}  // namespace
}  // namespace sdpd

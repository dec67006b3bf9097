package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.DelimitedText;
import dev.reckoner.adapters.marketdata.table.Table;
import dev.reckoner.adapters.marketdata.table.Workbook;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Text;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the format of one unpacked file from its content, and reads it. */
record Recognition(ReadOptions options, VendorMappings mappings, Allowance allowance) {
  private static final int OPENING = 8_192;

  Reading text(SourceFile file) {
    String name = file.name();
    String text = Text.decode(file.content());
    if (text.isBlank()) {
      throw Refusal.of(name + ": the file is empty; fetch or export it again");
    }
    String opening = text.substring(0, Math.min(text.length(), OPENING)).strip();
    if (opening.startsWith("<") && opening.contains("eurofxref") && opening.contains("<Cube")) {
      return transcribe(name, new EcbXml(text), true);
    }
    if (opening.startsWith("<")
        && (opening.contains("</") || opening.matches("(?is)<([!?]|html).*"))) {
      throw Refusal.of(
          name
              + ": this is an HTML or XML page, not data; check the address and the sign-in, and"
              + " fetch it again as CSV");
    }
    if (opening.startsWith("{")
        || (opening.startsWith("[") && opening.matches("(?s)\\[\\s*[]{].*"))) {
      return transcribe(name, JsonReply.layout(name, text), true);
    }
    DelimitedText.refuseLongLines(name, text);
    if (opening.contains("START-OF-FILE") || opening.contains("START-OF-FIELDS")) {
      return transcribe(name, new BloombergReply(text), true);
    }
    if (opening.startsWith("%PDF") || text.startsWith("PAR1") || opening.contains("\0\0\0\0")) {
      throw Refusal.of(name + ": this is not text, xlsx, gzip or zip; save it as one of them");
    }
    if (name.matches("(?i).*\\.ya?ml") && opening.contains("type:")) {
      throw Refusal.of(
          name
              + ": this holds definitions, which are proposed and not loaded; a single holiday can"
              + " be loaded as a table headed calendar,holiday");
    }
    Table table = DelimitedText.of(name, text, file.content());
    return transcribe(name, Layouts.get(name, table), table.hasDecimalPoints());
  }

  Reading workbook(SourceFile file) {
    String name = file.name();
    try (Workbook book = Workbook.open(name, file.content())) {
      String wanted = options.sheet();
      Map<String, Table> sheets = book.sheets(wanted != null);
      Map<String, Layout> found = new LinkedHashMap<>();
      sheets.forEach(
          (sheet, table) -> {
            if (wanted == null && sheets.size() > 1) {
              Layouts.find(table).ifPresent(layout -> found.put(sheet, layout));
            } else if (wanted == null || sheet.strip().equalsIgnoreCase(wanted.strip())) {
              found.put(sheet, Layouts.get(name, table));
            }
          });
      if (found.size() != 1) {
        throw Refusal.of(
            name
                + ": "
                + trouble(wanted, found.size())
                + "; of "
                + ValueField.list(List.copyOf(sheets.keySet()))
                + ", pick one",
            Remedy.Give.SHEET);
      }
      String sheet = found.keySet().iterator().next();
      Layout layout = found.values().iterator().next();
      return transcribe(
          name,
          transcript -> {
            if (wanted == null && sheets.size() > 1) {
              transcript
                  .findings()
                  .warn(0, "read sheet " + Cells.quote(sheet) + "; the others have no table");
            }
            layout.read(transcript);
          },
          false);
    }
  }

  private static String trouble(@Nullable String wanted, int found) {
    if (found > 1) {
      return "several sheets have a table";
    }
    return wanted == null
        ? "no sheet has a header such as date,series,value"
        : "there is no sheet " + Cells.quote(wanted);
  }

  private Reading transcribe(String file, Layout layout, boolean decimalPoints) {
    return Transcript.of(
        file,
        options,
        mappings,
        allowance,
        transcript -> {
          if (decimalPoints) {
            transcript.notation().presumePoint();
          }
          layout.read(transcript);
        });
  }
}

package org.fuzzyplex.tables.internal;

import com.google.common.collect.ImmutableList;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.tables.internal.layout.Layouts;
import org.fuzzyplex.tables.internal.sheet.Sheets;

/** Lets {@link org.fuzzyplex.format.ModelFiles} read a model from a table. */
public final class TableFormat implements FormatProvider {
  /** The last cannot be read, and is here to be refused with advice. */
  public static final ImmutableList<String> WORKBOOKS =
      ImmutableList.of(".xlsx", ".xlsm", ".xls", ".ods");

  @Override
  public String id() {
    return "table";
  }

  @Override
  public List<String> extensions() {
    return ImmutableList.<String>builder().add(".csv", ".tsv", ".tab").addAll(WORKBOOKS).build();
  }

  @Override
  public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    return Layouts.read(Sheets.text(stream, name, options), options);
  }

  @Override
  public FuzzyModel read(Path file, ReadOptions options) {
    return Layouts.read(
        Sheets.one(file, options, sheet -> Layouts.fits(sheet, options.layout())), options);
  }
}

package org.fuzzyplex.tables.internal.sheet;

import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.RelationshipSource;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * An .xlsx workbook, read through POI's streaming interface, since its whole model of 100,000 rows
 * would fill the heap. That interface leaves names, settings and number formats to this handler.
 */
final class XlsxWorkbook extends DefaultHandler implements Workbook {
  /** The size of the largest file whose whole model is loaded, to compute a formula. */
  private static final long LOADED_WHOLE = 1 << 20;

  private final Path file;
  private final OPCPackage parts;
  private final PackagePart main;
  private final ReadOnlySharedStringsTable texts;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> linkOfTab = new ArrayList<>();
  private final Map<String, StringBuilder> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Cell.Kind> kindOfStyle = new ArrayList<>();
  private StringBuilder content = new StringBuilder();
  private String sheetOfTables = "";
  private boolean from1904;
  private boolean asksToBeComputed;
  private boolean namesItsProgram;

  private XlsxWorkbook(Path file, OPCPackage parts)
      throws IOException, OpenXML4JException, SAXException {
    this.file = file;
    this.parts = parts;
    main =
        parts.getPart(
            links(parts, "officeDocument").stream()
                .findFirst()
                .orElseThrow(() -> new IOException("it has no sheets")));
    parse(main, this);
    texts = new ReadOnlySharedStringsTable(InputStream.nullInputStream(), false);
    parseLinked(main, "sharedStrings", texts);
    parseLinked(main, "styles", this);
  }

  static Workbook open(Path file) throws IOException {
    OPCPackage parts = WorkbookArchive.open(file);
    try {
      return new XlsxWorkbook(file, parts);
    } catch (IOException | OpenXML4JException | SAXException | RuntimeException failure) {
      parts.revert();
      Throwables.throwIfUnchecked(failure);
      throw new IOException(failure.getMessage(), failure);
    }
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public Optional<String> referenceOf(String name) throws IOException {
    for (Tab tab : tabs) {
      sheetOfTables = tab.name();
      parseLinked(part(tab), "table", this);
    }
    return Optional.ofNullable(names.get(name)).map(text -> text.toString().strip());
  }

  @Override
  public Sheet read(Tab tab) throws IOException {
    StoredCells cells = new StoredCells(Sheet.ofWorkbook(file.toString(), tab.name()));
    parse(part(tab), new XlsxCells(cells, texts, kindOfStyle, from1904).handler());
    if (asksToBeComputed || !(namesItsProgram || cells.hasComputedValues())) {
      cells.checkZeros(
          () -> {
            if (Files.size(file) > LOADED_WHOLE) {
              throw new IOException("it is too large to compute");
            }
            return new XSSFWorkbook(parts);
          });
    }
    return cells.finish();
  }

  @Override
  public void close() {
    parts.revert();
  }

  @Override
  public void startElement(String uri, String element, String qualified, Attributes with) {
    content = new StringBuilder();
    switch (element) {
      case "fileVersion" -> namesItsProgram = true;
      case "workbookPr" -> from1904 |= XlsxCells.isTrue(with, "date1904");
      case "calcPr" -> asksToBeComputed = XlsxCells.isTrue(with, "fullCalcOnLoad");
      case "sheet" -> addTab(with);
      case "definedName" -> names.putIfAbsent(with.getValue("name"), content);
      case "table" ->
          names.put(
              with.getValue("displayName"),
              new StringBuilder(sheetOfTables + "!" + with.getValue("ref")));
      case "numFmt" -> formats.putIfAbsent(formatId(with), with.getValue("formatCode"));
      case "cellStyleXfs", "cellXfs" -> kindOfStyle.clear();
      case "xf" -> {
        int id = formatId(with);
        kindOfStyle.add(
            StoredCells.kindOfFormat(
                id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id))));
      }
      default -> {}
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    content.append(text, start, length);
  }

  private void addTab(Attributes with) {
    String state = with.getValue("state");
    tabs.add(new Tab(tabs.size(), with.getValue("name"), state == null || state.equals("visible")));
    for (int index = 0; index < with.getLength(); index++) {
      if (with.getLocalName(index).equals("id")) {
        linkOfTab.add(with.getValue(index));
      }
    }
  }

  private static int formatId(Attributes with) {
    String id = with.getValue("numFmtId");
    return id == null ? 0 : Objects.requireNonNullElse(Ints.tryParse(id), 0);
  }

  private PackagePart part(Tab tab) throws IOException {
    try {
      return main.getRelatedPart(main.getRelationship(linkOfTab.get(tab.index())));
    } catch (OpenXML4JException missing) {
      throw new IOException(missing.getMessage(), missing);
    }
  }

  /** Goes by the last word of a link's type, since strict workbooks begin it differently. */
  private static List<PackageRelationship> links(RelationshipSource source, String type)
      throws OpenXML4JException {
    List<PackageRelationship> links = new ArrayList<>();
    source.getRelationships().forEach(links::add);
    links.removeIf(link -> !link.getRelationshipType().endsWith("/" + type));
    return links;
  }

  private static void parseLinked(PackagePart source, String type, DefaultHandler handler)
      throws IOException {
    try {
      for (PackageRelationship link : links(source, type)) {
        parse(source.getRelatedPart(link), handler);
      }
    } catch (OpenXML4JException missing) {
      throw new IOException(missing.getMessage(), missing);
    }
  }

  private static void parse(PackagePart part, DefaultHandler handler) throws IOException {
    try (InputStream bytes = part.getInputStream()) {
      XMLReader xml = XMLHelper.newXMLReader();
      // Without a DTD nothing expands, but these limits would still count each escaped "<".
      xml.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      xml.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      // POI's handlers pass over the namespace of strict workbooks, and accept having none.
      XMLFilterImpl anyNamespace =
          new XMLFilterImpl(xml) {
            @Override
            public void startElement(String uri, String name, String qualified, Attributes with)
                throws SAXException {
              handler.startElement(null, name, qualified, with);
            }

            @Override
            public void endElement(String uri, String name, String qualified) throws SAXException {
              handler.endElement(null, name, qualified);
            }
          };
      anyNamespace.setContentHandler(handler);
      anyNamespace.setErrorHandler(handler);
      anyNamespace.parse(new InputSource(bytes));
    } catch (SAXException | ParserConfigurationException malformed) {
      throw new IOException(
          "its part " + part.getPartName().getName() + " is not valid XML", malformed);
    }
  }
}

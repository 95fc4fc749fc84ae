package io.holdfast.input.roads.osm;

import static io.holdfast.input.roads.Extracts.TOWN;
import static io.holdfast.input.roads.Extracts.gzip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import io.holdfast.HttpTarget;
import io.holdfast.input.InputLimits.Limit;
import io.holdfast.input.InvalidInputException;
import io.holdfast.input.MemoryMeter;
import io.holdfast.input.Source;
import io.holdfast.input.roads.map.RoadMap;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

class OsmImporterTest {
  private static final int TOWN_EDGES = 9;
  private static final Limit A_DAY = new Limit(86_400, "the time limit");

  @TempDir Path scratch;
  @TempDir Path elsewhere;

  @AfterEach
  void nothingIsLeftBehind() {
    assertThat(scratch).isEmptyDirectory();
    HttpTarget.patiently()
        .until(
            () ->
                Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("PBF Reader")));
  }

  @Test
  void readsXmlGzipAndPbf() throws IOException {
    assertThat(read(TOWN).edgeCount()).isEqualTo(TOWN_EDGES);
    assertThat(read("\uFEFF\n" + TOWN).edgeCount()).isEqualTo(TOWN_EDGES);
    assertThat(read(gzip(TOWN.getBytes(UTF_8))).edgeCount()).isEqualTo(TOWN_EDGES);
    assertThat(read(pbf(road(2))).metres(0)).isBetween(111.1, 111.3);
  }

  @Test
  void readsWhatEditorsAndOverpassWrite() {
    RoadMap map =
        read(
            """
            <osm><note>text</note><meta osm_base="today"/>
              <way id="-1"><bounds/><tag k="highway" v="primary"/><nd ref="-1"/><nd ref="1"/></way>
              <way id="2" action="delete"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
              <node id="-1" lat="0" lon="0"/><node id="1" lat="0" lon="0.001"/>
              <node id="2" lat="1" lon="1"/>
            </osm>""");
    assertThat(map.edgeCount()).isEqualTo(1);
    assertThat(map.metres(0)).isBetween(111.1, 111.3);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] xml = TOWN.strip().getBytes(UTF_8);
    for (byte[] whole : new byte[][] {xml, gzip(xml), pbf(road(50))}) {
      for (int length : new int[] {3, 20, whole.length / 2, whole.length - 9, whole.length - 1}) {
        isRefused(Arrays.copyOf(whole, length), 400, "cut short");
      }
    }
    isRefused(TOWN.replace("</osm>", "<remark>runtime error</remark></osm>"), 400, "cut short");
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNeverFailsOtherwise() throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 40; trial++) {
      byte[] bytes = trial % 2 == 0 ? pbf(road(3)) : TOWN.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        assertThat(read(bytes).edgeCount()).isPositive();
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  @Test
  void otherFilesAreToldApart() throws IOException {
    isRefused("", 422, "empty");
    isRefused("id,lon,lat\n1,2,3", 415, ".osm.pbf");
    isRefused("BZh91AY", 415, "bzip2");
    isRefused("<gpx/>", 415, "<osm>");
    isRefused("<osm><node id='1' lat='0' lon='0'/></osm>", 422, "no roads");
    isRefused(TOWN.replaceAll("<node.*", ""), 422, "no roads");
    isRefused(pbf(), 422, "no roads");
    isRefused(TOWN.replace("lat=\"0.007\"", "lat=\"91\""), 400, "'lat' of node '7'");
    isRefused(TOWN + TOWN, 400, "not well-formed");
  }

  @Test
  void noEntityIsFollowed() throws IOException {
    Path other = Files.writeString(elsewhere.resolve("other.txt"), "primary");
    isRefused(
        "<!DOCTYPE osm [<!ENTITY kind SYSTEM '%s'>]><osm><note>&kind;</note></osm>"
            .formatted(other.toUri()),
        400,
        "DOCTYPE");
  }

  @Test
  void aBlockThatRepeatsItsStringTableIsRefused() throws IOException {
    isRefused(pbf(road(2).concat(road(2))), 400, "only once");
  }

  @Test
  void theLimitsOfSizeAndTimeNameTheirSettings() throws IOException {
    Source packed = Source.of(gzip(TOWN.getBytes(UTF_8)));
    var small = new OsmImporter(scratch, new Limit(1000, "the size limit"));
    assertThatThrownBy(() -> small.read(packed, MemoryMeter.UNLIMITED, A_DAY))
        .hasMessageContainingAll("1000 bytes", "the size limit");
    assertThatThrownBy(
            () -> importer().read(packed, MemoryMeter.UNLIMITED, new Limit(0, "the time limit")))
        .hasMessageContaining("the time limit");
  }

  @Test
  void theMeterHearsOfTheMapAndCanEndTheImportAtAnyCall() throws IOException {
    Source source = Source.of(pbf(road(4000)));
    var calls = new AtomicInteger();
    var bytes = new AtomicLong();
    MemoryMeter counting =
        more -> {
          calls.incrementAndGet();
          bytes.addAndGet(more);
        };
    importer().read(source, counting, A_DAY);
    assertThat(bytes.get()).isBetween(10_000_000L, 20_000_000L);
    for (int last = 1; last <= calls.get(); last++) {
      var left = new AtomicInteger(last);
      MemoryMeter meter =
          more -> {
            if (left.decrementAndGet() == 0) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(() -> importer().read(source, meter, A_DAY))
          .isInstanceOf(CancellationException.class);
    }
  }

  private OsmImporter importer() {
    return new OsmImporter(scratch, OsmImporter.DEFAULT_BYTES);
  }

  private RoadMap read(String xml) {
    return read(xml.getBytes(UTF_8));
  }

  private RoadMap read(byte[] bytes) {
    return importer().read(Source.of(bytes), MemoryMeter.UNLIMITED, A_DAY);
  }

  private void isRefused(String text, int status, String mention) {
    isRefused(text.getBytes(UTF_8), status, mention);
  }

  private void isRefused(byte[] bytes, int status, String mention) {
    assertThatThrownBy(() -> read(bytes), "%d bytes", bytes.length)
        .hasMessageContainingAll("/roads", mention)
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.kind().status()).isEqualTo(status));
  }

  /** A block with one road east along the equator, whose nodes are 0.001° apart. */
  private static ByteString road(int nodes) {
    var strings = Osmformat.StringTable.newBuilder();
    for (String text : new String[] {"", "highway", "primary"}) {
      strings.addS(ByteString.copyFromUtf8(text));
    }
    var dense = Osmformat.DenseNodes.newBuilder();
    var way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2);
    for (int node = 0; node < nodes; node++) {
      dense.addId(1).addLat(0).addLon(10_000);
      way.addRefs(1);
    }
    return Osmformat.PrimitiveBlock.newBuilder()
        .setStringtable(strings)
        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(dense))
        .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way))
        .build()
        .toByteString();
  }

  private static byte[] pbf(ByteString... blocks) throws IOException {
    var file = new ByteArrayOutputStream();
    var header = Osmformat.HeaderBlock.newBuilder().addRequiredFeatures("OsmSchema-V0.6").build();
    writeBlock("OSMHeader", header.toByteString(), new DataOutputStream(file));
    for (ByteString block : blocks) {
      writeBlock("OSMData", block, new DataOutputStream(file));
    }
    return file.toByteArray();
  }

  private static void writeBlock(String type, ByteString content, DataOutputStream out)
      throws IOException {
    var blob = Fileformat.Blob.newBuilder().setRaw(content).build();
    var header =
        Fileformat.BlobHeader.newBuilder().setType(type).setDatasize(blob.getSerializedSize());
    out.writeInt(header.build().getSerializedSize());
    header.build().writeTo(out);
    blob.writeTo(out);
  }
}

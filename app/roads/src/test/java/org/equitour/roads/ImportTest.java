package org.equitour.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equitour.fixtures.StreetMap.place;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.equitour.api.InputException;
import org.equitour.api.io.RoadFile;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.Test;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;

/** Faulty extracts, and the cache. */
class ImportTest extends RoadTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  private RoadFile cached(StreetMap map) {
    return file(map).cachedIn(folder.resolve("cache"));
  }

  private double back(RoadFile file, Mode mode) {
    return travel(file, mode, place("east", 700, 0), place("west", 200, 0)).distance(0, 1);
  }

  private void assertRoundTheBlock(RoadFile file) {
    assertThat(back(file, Mode.CAR)).isCloseTo(1900, within(0.5));
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.toList();
    }
  }

  @Test
  void aSecondRunReadsTheCacheEvenUnderAnotherName() throws IOException {
    RoadFile file = cached(block());
    assertRoundTheBlock(file);
    Path entry = Files.setLastModifiedTime(entries().get(0), LONG_AGO);

    assertRoundTheBlock(new RoadFile(Files.move(file.path(), folder.resolve("b")), file.cache()));

    assertThat(entries()).containsExactly(entry);
    assertThat(Files.getLastModifiedTime(entry)).isEqualTo(LONG_AGO);
    assertThat(entry.toString()).endsWith("-car-" + Importer.VERSION + ".roads");
  }

  @Test
  void otherContentAndOtherModesHaveTheirOwnEntries() throws IOException {
    assertRoundTheBlock(cached(block()));
    assertThat(back(cached(block()), Mode.FOOT)).isCloseTo(500, within(0.5));
    RoadFile twoWay = cached(new StreetMap().way(STREET, 0, 0, 1000, 0));
    assertThat(back(twoWay, Mode.CAR)).isCloseTo(500, within(0.5));
    assertThat(entries()).hasSize(3);
  }

  @Test
  void everyDamageToAnEntryIsNoticed() throws IOException {
    Path entry = folder.resolve("entry");
    ImportFile.write(Importer.run(Extract.at(file(block()).path()), Mode.CAR), "key", entry);
    byte[] sound = Files.readAllBytes(entry);
    assertThatThrownBy(() -> ImportFile.read("other", entry)).isInstanceOf(IOException.class);

    List<byte[]> damaged = new ArrayList<>(List.of(Arrays.copyOf(sound, sound.length + 1)));
    for (int at = 0; at < sound.length; at++) {
      byte[] flipped = sound.clone();
      flipped[at] ^= (byte) (at % 8 == 0 ? 0x80 : 0x40);
      damaged.addAll(List.of(flipped, Arrays.copyOf(sound, at)));
    }
    for (byte[] bytes : damaged) {
      Files.write(entry, bytes);
      assertThatThrownBy(() -> ImportFile.read("key", entry)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aDamagedEntryIsReplacedAndAnAbandonedPartRemoved() throws IOException {
    RoadFile file = cached(block());
    assertRoundTheBlock(file);
    Path entry = Files.writeString(entries().get(0), "rubbish");
    Files.setLastModifiedTime(Files.createFile(entry.resolveSibling(".roads-1.part")), LONG_AGO);

    assertRoundTheBlock(file);
    assertRoundTheBlock(file);

    assertThat(warnings).singleElement().asString().contains(entry.toString(), "imported again");
    assertThat(entries()).containsExactly(entry);
  }

  @Test
  void anEntryOfAnotherVersionAndAnotherRunsPartAreLeftAlone() throws IOException {
    RoadFile file = cached(block());
    Path cache = Files.createDirectory(folder.resolve("cache"));
    Path older = cache.resolve(Extract.at(file.path()).digest() + "-car-gh1.0-1.roads");
    Files.writeString(older, "another layout");
    Path part = Files.createFile(cache.resolve(".roads-1.part"));

    assertRoundTheBlock(file);

    assertThat(warnings).isEmpty();
    assertThat(entries()).hasSize(3).contains(older, part);
  }

  @Test
  void runsAtOnceLeaveOneSoundEntry() throws Exception {
    RoadFile file = cached(block());
    Callable<Double> run = () -> back(file, Mode.CAR);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Double> result : pool.invokeAll(Collections.nCopies(8, run))) {
        assertThat(result.get()).isCloseTo(1900, within(0.5));
      }
    } finally {
      pool.shutdown();
    }
    assertThat(warnings).isEmpty();
    assertThat(entries()).hasSize(1);
  }

  @Test
  void aCacheThatCannotBeWrittenOnlyWarns() throws IOException {
    assertRoundTheBlock(file(block()).cachedIn(Files.createFile(folder.resolve("taken"))));
    assertThat(warnings).singleElement().asString().contains("taken", "cannot be cached");
  }

  @Test
  void anInterruptedImportIsNotCached() {
    RoadFile file = cached(block());
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> back(file, Mode.CAR)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void xmlIsReadPlainAndGzipped() throws IOException {
    Path plain =
        Files.writeString(
            folder.resolve("map.osm"),
            """
            <?xml version="1.0"?>
            <osm version="0.6">
              <node id="1" lat="45" lon="7"/><node id="2" lat="45" lon="7.01"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
            </osm>
            """);
    Path zipped = folder.resolve("map.osm.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      Files.copy(plain, out);
    }

    assertThat(back(RoadFile.at(plain).uncached(), Mode.CAR)).isCloseTo(500, within(0.5));
    assertThat(back(RoadFile.at(zipped).uncached(), Mode.CAR)).isCloseTo(500, within(0.5));
  }

  @Test
  void faultyExtractsAreExplainedAndNotCached() throws IOException {
    RoadFile file = cached(block());
    byte[] sound = Files.readAllBytes(file.path());

    Files.write(file.path(), Arrays.copyOf(sound, sound.length - 9));
    assertRefused(file, "damaged or cut short");
    Files.writeString(file.path(), "<?xml version='1.0'?><!DOCTYPE osm><osm></osm>");
    assertRefused(file, "not road data");
    Files.writeString(file.path(), "");
    assertRefused(file, "empty");
    Files.writeString(file.path(), "BZh91AY");
    assertRefused(file, "unpack it");
    Files.write(file.path(), new byte[] {0x1f, (byte) 0x8b, 8});
    assertRefused(file, "damaged or cut short");
    Files.writeString(file.path(), "<osm></osm>");
    assertRefused(file, "end its name in .osm");
    Files.delete(file.path());
    assertRefused(file, "no such file");
    assertRefused(cached(new StreetMap().way("highway=footway", 0, 0, 9, 9)), "no roads");
    assertRefused(cached(new StreetMap().way(STREET + ",access=no", 0, 0, 9, 9)), "no roads");
    assertThat(folder.resolve("cache")).doesNotExist();
  }

  @Test
  void aBlockThatIsCutOrClaimsTooMuchIsNamed() throws IOException {
    RoadFile file = file(block());
    byte[] sound = Files.readAllBytes(file.path());
    ByteString none = ByteString.EMPTY;
    byte[] inflating = framed(Blob.newBuilder().setRawSize(Integer.MAX_VALUE).setZlibData(none));
    byte[] foreign = framed(Blob.newBuilder().setLzmaData(none));

    for (byte[] tail : List.of(new byte[2], new byte[] {127, 0, 0, 0}, inflating, foreign)) {
      Files.write(file.path(), sound);
      Files.write(file.path(), tail, StandardOpenOption.APPEND);
      assertRefused(file, "block at byte " + sound.length);
    }
  }

  private static byte[] framed(Blob.Builder content) {
    byte[] blob = content.build().toByteArray();
    byte[] header =
        BlobHeader.newBuilder().setType("OSMData").setDatasize(blob.length).build().toByteArray();
    return ByteBuffer.allocate(Integer.BYTES + header.length + blob.length)
        .putInt(header.length)
        .put(header)
        .put(blob)
        .array();
  }

  @Test
  void faultyXmlIsExplained() throws IOException {
    Path file = folder.resolve("map.osm");
    RoadFile xml = RoadFile.at(file).uncached();

    Files.writeString(file, "<osm><way id='1'/><node id='1' lat='45' lon='7'/></osm>");
    assertRefused(xml, "osmium sort");
    Files.writeString(file, "<osm><node id='1' lat='45'");
    assertRefused(xml, "damaged or cut short");
  }

  private void assertRefused(RoadFile file, String words) {
    assertThatThrownBy(() -> back(file, Mode.CAR))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.path().toString(), words);
  }
}

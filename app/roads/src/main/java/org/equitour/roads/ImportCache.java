package org.equitour.roads;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Keeps each import in one file, named by content, mode and version. A file is written beside its
 * place and moved there, so runs need no lock: at worst two of them import the same extract. No
 * fault of the cache fails a run.
 */
final class ImportCache {
  private static final String PART_PREFIX = ".roads-";
  private static final String PART_SUFFIX = ".part";

  /** A part that is this old was left by a run that was killed. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private final Path folder;
  private final Consumer<String> warnings;

  ImportCache(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  Imported get(Extract extract, Mode mode) {
    String digest = extract.digest();
    String key = String.join("-", digest, mode.name().toLowerCase(Locale.ROOT), Importer.VERSION);
    Path file = folder.resolve(key + ".roads");
    if (Files.exists(file)) {
      try {
        return ImportFile.read(key, file);
      } catch (IOException e) {
        Interrupts.check();
        warnings.accept(
            "%s: the cached roads are damaged or unreadable, so %s is imported again"
                .formatted(file, extract.path()));
      }
    }
    Imported imported = Importer.run(extract, mode);
    if (!extract.digest().equals(digest)) {
      throw extract.error("it changed while it was imported; run again once it is complete");
    }
    try {
      store(imported, key, file);
    } catch (IOException e) {
      Interrupts.check();
      warnings.accept(
          "%s: the roads cannot be cached here (%s), so the next run imports them again; choose another folder"
              .formatted(folder, Extract.reason(e)));
    }
    return imported;
  }

  private void store(Imported imported, String key, Path file) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileSystemException(null, null, "it is no folder");
    }
    Files.createDirectories(folder);
    removeAbandonedParts();
    // A temporary file would be unreadable to other users who share the folder.
    Path part = Files.createFile(folder.resolve(PART_PREFIX + UUID.randomUUID() + PART_SUFFIX));
    try {
      ImportFile.write(imported, key, part);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private void removeAbandonedParts() throws IOException {
    Instant old = Instant.now().minus(ABANDONED);
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(folder, PART_PREFIX + "*" + PART_SUFFIX)) {
      for (Path part : parts) {
        try {
          if (Files.getLastModifiedTime(part).toInstant().isBefore(old)) {
            Files.delete(part);
          }
        } catch (NoSuchFileException ignored) {
          // Another run has finished or removed it.
        }
      }
    }
  }
}

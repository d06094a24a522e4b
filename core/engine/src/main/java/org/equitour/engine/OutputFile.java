package org.equitour.engine;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.equitour.api.InputException;

/** A file that is checked before the work begins, and is written whole or not at all. */
public final class OutputFile {
  /** What goes into a file. */
  public interface Content {
    /** Writes all of it, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path name;
  private final Path target;

  private OutputFile(Path name, Path target) {
    this.name = name;
    this.target = target;
  }

  /**
   * Checks that a file can be written, without touching it.
   *
   * @param inputs files that must not be overwritten
   */
  public static OutputFile at(Path file, Collection<Path> inputs) {
    try {
      OutputFile output = new OutputFile(file, target(file, inputs));
      Files.delete(Files.createFile(output.temporary()));
      return output;
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Follows symbolic links, so that writing keeps them. */
  private static Path target(Path file, Collection<Path> inputs) throws IOException {
    if (!Files.exists(file)) {
      return newTarget(file);
    } else if (!Files.isRegularFile(file)) {
      throw new InputException(file + ": this is a folder or a device; give a file to write");
    } else if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException(file + ": this output is also an input; give it another name");
      }
    }
    return file.toRealPath();
  }

  private static Path newTarget(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder != null && Files.isDirectory(folder)) {
      try {
        // A name that is too long, or links in a circle, fail here for their own reason.
        Files.readAttributes(target, BasicFileAttributes.class);
      } catch (NoSuchFileException absent) {
        while (Files.isSymbolicLink(target)) {
          target = target.resolveSibling(Files.readSymbolicLink(target));
        }
      }
      folder = target.getParent();
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(file + ": its folder does not exist; create it first");
    }
    return target;
  }

  @Override
  public String toString() {
    return name.toString();
  }

  /** Returns whether there is a file that writing would replace. */
  public boolean exists() {
    return Files.exists(target);
  }

  /** Writes beside the file and then moves the result into its place. */
  public void write(Content content) {
    Path temporary = temporary();
    try {
      try {
        try (OutputStream out =
            new BufferedOutputStream(
                Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
          keepPermissions(temporary);
          content.writeTo(out);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw unwritable(name, e);
    }
  }

  private void keepPermissions(Path temporary) throws IOException {
    if (exists() && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
  }

  private Path temporary() {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".equitour-" + unique + ".tmp");
  }

  private static InputException unwritable(Path file, IOException e) {
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    if (reason == null) {
      reason = e instanceof AccessDeniedException ? "permission denied" : "the folder refuses it";
    }
    return new InputException(
        "%s: cannot be written (%s); choose another place".formatted(file, reason), e);
  }
}

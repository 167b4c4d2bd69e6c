package org.iilasso.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikeBehaviorFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares this build with the baseline that {@code .ci/baseline} made of each release. */
class CompatibilityTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleasedFlagMeasureAndPropertyIsKept(Path release) throws IOException {
    assertKept(release, "names.txt", PublicNames.lines());
  }

  /** One test serves all releases, so that the commands run only once. */
  @Test
  void everyReleasedOptionColumnAndExitCodeOfTheCommandIsKept(@TempDir Path scratch)
      throws Exception {
    // Release 1.0.0 had no iilasso.jar.
    List<Path> releases = releases().stream().filter(folder -> !folder.endsWith("1.0.0")).toList();
    assertThat(releases).isNotEmpty();
    Set<String> current = CommandPromises.lines(scratch);
    for (Path release : releases) {
      assertKept(release, "command.txt", current);
    }
  }

  private static void assertKept(Path release, String file, Set<String> current)
      throws IOException {
    List<String> lost = new ArrayList<>(Files.readAllLines(release.resolve(file)));
    assertThat(lost).isNotEmpty();
    lost.removeAll(current);
    assertThat(lost).as("Promises of %s that no longer hold", release.getFileName()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theReleasedApiIsBinaryAndSourceCompatible(Path release, @TempDir Path scratch)
      throws IOException {
    Path released = release.resolve("api.jar");
    Path current = scratch.resolve("current.jar");
    copyCurrentClasses(released, current);
    List<JApiClass> classes =
        comparator()
            .compare(
                new JApiCmpArchive(released.toFile(), release.getFileName().toString()),
                new JApiCmpArchive(current.toFile(), "current"));
    assertThat(classes).isNotEmpty();
    List<JApiClass> broken = new ArrayList<>(classes);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    assertThat(broken).withFailMessage(() -> describe(broken)).isEmpty();
  }

  /**
   * The comparison takes a supertype that the baseline lacks from this build, on both sides, and so
   * would never see it lose a method.
   */
  @ParameterizedTest
  @MethodSource("releases")
  void aBaselineHoldsEveryTypeOfOursThatItsClassesInheritFrom(Path release) throws IOException {
    List<String> recorded = new ArrayList<>();
    List<String> supertypes = new ArrayList<>();
    try (ZipFile jar = new ZipFile(release.resolve("api.jar").toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        ClassFile type = new ClassFile(new DataInputStream(jar.getInputStream(entry)));
        recorded.add(type.getName());
        supertypes.add(type.getSuperclass());
        supertypes.addAll(List.of(type.getInterfaces()));
      }
    }
    supertypes.removeIf(name -> !name.startsWith("org.iilasso."));
    assertThat(supertypes).isNotEmpty().isSubsetOf(recorded);
  }

  /** Packs this build's version of each released class. One that is gone is left out. */
  private static void copyCurrentClasses(Path released, Path current) throws IOException {
    try (ZipFile jar = new ZipFile(released.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(current))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        try (InputStream in = CompatibilityTest.class.getResourceAsStream("/" + entry.getName())) {
          if (in != null) {
            out.putNextEntry(new ZipEntry(entry.getName()));
            in.transferTo(out);
          }
        }
      }
    }
  }

  private static JarArchiveComparator comparator() {
    List<String> classPath =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    // This protected method of release 1.1.0 returned a type that was never promised, and that has
    // moved to org.iilasso.tables. No program that kept to the promised types could use its result.
    options
        .getFilters()
        .getExcludes()
        .add(
            new JavadocLikeBehaviorFilter("org.iilasso.weka.options.LoaderOptions#tableOptions()"));
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath);
    options.setNewClassPath(classPath);
    return new JarArchiveComparator(options);
  }

  private static String describe(List<JApiClass> broken) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    return new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate();
  }
}

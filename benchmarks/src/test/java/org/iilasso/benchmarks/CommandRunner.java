package org.iilasso.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CodeConverter;
import javassist.CtClass;
import javassist.NotFoundException;

/**
 * Calls a command's {@code main} and returns what a shell would see, without the second that a new
 * JVM takes for each run. It loads the commands' package anew, with {@code System.exit} and the
 * standard streams redirected, and so needs to know nothing of the classes behind {@code main}.
 */
final class CommandRunner extends ClassLoader {
  private static final String PACKAGE = "org.iilasso.weka.cli.";

  record Run(int code, String out, String err) {}

  /** Stands in for the members of the same names in {@link System} and {@link FileDescriptor}. */
  public static final class Redirected {
    public static FileDescriptor out;
    public static FileDescriptor err;

    private Redirected() {}

    @SuppressWarnings("DoNotCallSuggester") // Only redirected calls reach it.
    public static void exit(int code) {
      throw new Exit(code);
    }
  }

  /** Is an error, so that no handler of exceptions in the command stops it. */
  private static final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    final int code;

    Exit(int code) {
      this.code = code;
    }
  }

  private final ClassPool classes = new ClassPool(true);
  private final CodeConverter redirection = new CodeConverter();
  private final Path scratch;

  CommandRunner(Path scratch) throws NotFoundException, CannotCompileException {
    super(CommandRunner.class.getClassLoader());
    this.scratch = scratch;
    CtClass redirected = classes.get(Redirected.class.getName());
    redirection.redirectMethodCall(
        classes.getMethod("java.lang.System", "exit"), redirected.getDeclaredMethod("exit"));
    CtClass descriptors = classes.get("java.io.FileDescriptor");
    redirection.redirectFieldAccess(descriptors.getField("out"), redirected, "out");
    redirection.redirectFieldAccess(descriptors.getField("err"), redirected, "err");
  }

  /** Runs a class of the commands' package, given by its simple name. */
  Run run(String mainClass, String... arguments) throws IOException, ReflectiveOperationException {
    Path outFile = scratch.resolve("stdout");
    Path errFile = scratch.resolve("stderr");
    PrintStream ownOut = System.out;
    PrintStream ownErr = System.err;
    int code = 0;
    try (FileOutputStream out = new FileOutputStream(outFile.toFile());
        FileOutputStream err = new FileOutputStream(errFile.toFile())) {
      Redirected.out = out.getFD();
      Redirected.err = err.getFD();
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      loadClass(PACKAGE + mainClass)
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof Exit exit)) {
        throw e;
      }
      code = exit.code;
    } finally {
      System.setOut(ownOut);
      System.setErr(ownErr);
    }
    return new Run(code, Files.readString(outFile), Files.readString(errFile));
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(PACKAGE) || findLoadedClass(name) != null) {
      return super.loadClass(name, resolve);
    }
    try {
      CtClass type = classes.get(name);
      type.instrument(redirection);
      byte[] bytes = type.toBytecode();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (NotFoundException | CannotCompileException | IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}

package cglab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Doclint cannot ask for a comment without also asking for a tag on each parameter. */
class ApiCommentsTest {
  private final List<String> bare = new ArrayList<>();
  private int checked;

  @Test
  void allThatIsPublicHasJavadoc() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"));
        StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<Path> sources = all.filter(file -> file.toString().endsWith(".java")).toList();
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        String name = unit.getPackageName().toString();
        if (!name.contains(".internal")) {
          for (Tree type : unit.getTypeDecls()) {
            visit(Trees.instance(task), new TreePath(new TreePath(unit), type), name, false);
          }
        }
      }
    }
    assertThat(checked).isPositive();
    assertThat(bare).isEmpty();
  }

  private void visit(Trees trees, TreePath path, String owner, boolean inInterface) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type && isApi(type.getModifiers(), inInterface)) {
      String name = owner + "." + type.getSimpleName();
      check(trees, path, name);
      for (Tree member : type.getMembers()) {
        visit(trees, new TreePath(path, member), name, type.getKind() == Tree.Kind.INTERFACE);
      }
    } else if (tree instanceof MethodTree method && isApi(method.getModifiers(), inInterface)) {
      check(trees, path, owner + "." + method.getName() + "()");
    } else if (tree instanceof VariableTree field && isApi(field.getModifiers(), inInterface)) {
      check(trees, path, owner + "." + field.getName());
    }
  }

  private static boolean isApi(ModifiersTree modifiers, boolean inInterface) {
    boolean visible =
        modifiers.getFlags().contains(Modifier.PUBLIC)
            || (inInterface && !modifiers.getFlags().contains(Modifier.PRIVATE));
    return visible && !modifiers.getAnnotations().toString().contains("@Override");
  }

  private void check(Trees trees, TreePath path, String name) {
    checked++;
    if (trees.getDocComment(path) == null) {
      bare.add(name);
    }
  }
}

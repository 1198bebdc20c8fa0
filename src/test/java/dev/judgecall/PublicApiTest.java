package dev.judgecall;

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
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** The API has Javadoc throughout, and shows no internal type. The lint profile's doclint checks what the Javadoc says. */
class PublicApiTest {
    static final List<String> PACKAGES = List.of(
            "dev.judgecall",
            "dev.judgecall.format",
            "dev.judgecall.magic.position",
            "dev.judgecall.magic.house",
            "dev.judgecall.skirmish.position");

    private static List<Path> sources(String name) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java", name.split("\\.")))) {
            return files.filter(file -> file.toString().matches(".*[A-Z]\\w*\\.java"))
                    .toList();
        }
    }

    @Test
    void everyPublicTypeAndMethodHasJavadoc() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Map<String, Boolean> documented = new TreeMap<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            for (String name : PACKAGES) {
                JavacTask task = (JavacTask) compiler.getTask(
                        null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources(name)));
                for (CompilationUnitTree unit : task.parse()) {
                    for (Tree type : unit.getTypeDecls()) {
                        visit(Trees.instance(task), new TreePath(new TreePath(unit), type), name, documented);
                    }
                }
            }
        }

        assertThat(documented).hasSizeGreaterThan(200);
        assertThat(documented.keySet())
                .filteredOn(member -> !documented.get(member))
                .isEmpty();
    }

    private static void visit(Trees trees, TreePath path, String owner, Map<String, Boolean> documented) {
        Tree outer = path.getParentPath().getLeaf();
        boolean hasJavadoc = trees.getDocComment(path) != null;
        if (path.getLeaf() instanceof ClassTree type && visible(type.getModifiers(), outer)) {
            String name = owner + "." + type.getSimpleName();
            documented.put(name, hasJavadoc);
            type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), name, documented));
        } else if (path.getLeaf() instanceof MethodTree method && visible(method.getModifiers(), outer)) {
            boolean inherits = method.getModifiers().toString().contains("@Override");
            documented.put(owner + "." + method.getName() + "(" + method.getParameters() + ")", hasJavadoc || inherits);
        } else if (path.getLeaf() instanceof VariableTree field
                && visible(field.getModifiers(), outer)
                && outer.getKind() != Tree.Kind.ENUM) {
            documented.put(owner + "." + field.getName(), hasJavadoc);
        }
    }

    private static boolean visible(ModifiersTree modifiers, Tree outer) {
        return modifiers.getFlags().contains(Modifier.PUBLIC)
                || (outer.getKind() == Tree.Kind.INTERFACE
                        && !modifiers.getFlags().contains(Modifier.PRIVATE));
    }

    @Test
    void noSignatureNamesAnInternalTypeOrALibrary() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        for (String name : PACKAGES) {
            for (Path source : sources(name)) {
                collect(
                        Class.forName(
                                name + "." + source.getFileName().toString().replace(".java", "")),
                        signatures);
            }
        }
        Pattern packageOfAType = Pattern.compile("([a-z][a-z0-9.]*)\\.[A-Z]");

        assertThat(signatures)
                .hasSizeGreaterThan(200)
                .allSatisfy(signature -> assertThat(
                                packageOfAType.matcher(signature).results().map(found -> found.group(1)))
                        .as(signature)
                        .allMatch(name -> name.startsWith("java.") || PACKAGES.contains(name)));
    }

    @Test
    void theInterfacesThatUsersImplementAskNothingMoreOfThem() {
        assertThat(Stream.of(Answerer.class, GameListener.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                        .map(Executable::getName))
                .containsExactly("answer");
    }

    private static void collect(Class<?> type, List<String> signatures) {
        if (java.lang.reflect.Modifier.isPublic(type.getModifiers())) {
            Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                    .forEach(member -> signatures.add(member.toGenericString()));
            Stream.of(type.getDeclaredClasses()).forEach(inner -> collect(inner, signatures));
        }
    }
}
